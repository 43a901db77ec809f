package org.copse.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/**
 * Damages a file a little, mostly by whole lines, words and numbers, so that a parser gets far
 * before it meets the damage. Each char of a text here stands for one byte.
 */
record Mutator(Random random, List<String> samples) {
  private static final Pattern LINE = Pattern.compile("[^\n]++\n?|\n");
  private static final Pattern TOKEN = Pattern.compile("(?s)\\w++|.");
  private static final Pattern WORD = Pattern.compile("[A-Za-z_][\\w-]*+");
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]++(\\.[0-9]++)?");

  /** The edges of the types and of the documented limits, and near misses of a number. */
  private static final List<String> NUMBERS =
      List.of(
          ("0 1 2 3 -1 -0 +1 007 31 32 63 64 65 255 4097 65536 99999999 100000000 100000001"
                  + " 1000000000 2147483647 2147483648 -2147483648 4294967296 4000000000000000000"
                  + " -4000000000000000000 8999999999999999999 9223372036854775807"
                  + " 9223372036854775808 -9223372036854775808 0.1 .5 5. 1,5 1e22 1e-30 1e1000"
                  + " 1e-1000 9.99999999999999999999e1000 1e9999 0e999999999 1e-2147483648"
                  + " 1e99999999999 1e NaN Infinity 0x10 0.30000000000000004")
              .split(" "));

  /** What means something in one format or another, and bytes that are no text. */
  private static final List<String> MARKS =
      List.of(
          ("\"|'|\\|\\u|\\ud800|\\n"
               + "|\"\"|,|;|:|=|\t| |\n"
               + "|\r"
               + "|\r\n"
               + "|\n\n"
               + "|#|%|*|~|?|&|[|]|{|}|(|)|<|>|</"
               + "|/>|--|->|/*|//|<!--|<![CDATA[|&amp;|&#0;|&#x110000;|&#99999999999;|null|true|subgraph"
               + " {|a [|<graph>|\0|\u00ff|\u00c3|\u00c3\u00a9|\u00ef\u00bb\u00bf"
               + "|\u00e2\u0080\u00a8|\u00d9\u00a3|\u00f0\u009f\u008c\u00b3")
              .split("\\|"));

  /** Repeats that pass the limit of a token, and the depth that a stack can hold. */
  private static final List<Integer> REPEATS = List.of(2, 3, 70, 5000, 20_000);

  private static final int LONGEST_REPEATED = 200_000;

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  String mutate(String text) {
    String changed = text;
    do {
      changed = changeOnce(changed);
    } while (oneIn(2));
    return changed;
  }

  /** Now and then packs or recodes a text, and may then damage the result. */
  String wrap(String text) throws IOException {
    if (!oneIn(25)) {
      return text;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int kind = random.nextInt(4);
    try (OutputStream out =
        switch (kind) {
          case 0 -> new GZIPOutputStream(bytes);
          case 1 -> new XZOutputStream(bytes, new LZMA2Options(0));
          case 2 -> new BZip2CompressorOutputStream(bytes, 1);
          default -> bytes;
        }) {
      out.write(text.getBytes(out == bytes ? UTF_16 : ISO_8859_1));
    }
    return oneIn(2) ? bytes.toString(ISO_8859_1) : mutate(bytes.toString(ISO_8859_1));
  }

  private String changeOnce(String text) {
    int at = random.nextInt(text.length() + 1);
    return switch (random.nextInt(16)) {
      case 0, 1, 2 -> replace(text, NUMBER, pick(NUMBERS));
      case 3, 4 -> nudge(text, find(text, NUMBER));
      case 5 -> replace(text, NUMBER, find(text, NUMBER).of(text));
      case 6 -> replace(text, WORD, borrow(oneIn(2) ? text : pick(samples), WORD));
      case 7 -> replace(text, TOKEN, oneIn(2) ? "" : pick(MARKS));
      case 8 -> insert(text, find(text, TOKEN).start, repeated(pick(MARKS)));
      case 9 -> replace(text, LINE, "");
      case 10 ->
          insert(text, find(text, LINE).start, borrow(oneIn(2) ? text : pick(samples), LINE));
      case 11 -> swapLines(text);
      case 12 -> text.substring(0, at);
      case 13 -> replace(text, TOKEN, Character.toString(random.nextInt(256)));
      case 14 -> text.replace(borrow(text, TOKEN), pick(oneIn(2) ? MARKS : NUMBERS));
      default -> {
        Span span = find(text, oneIn(2) ? LINE : TOKEN);
        yield insert(text, span.start, repeated(span.of(text)));
      }
    };
  }

  private record Span(int start, int end) {
    String of(String text) {
      return text.substring(start, end);
    }

    String replaced(String text, String by) {
      return text.substring(0, start) + by + text.substring(end);
    }
  }

  /** Picks a match, an early one more often, since a header decides much. */
  private Span find(String text, Pattern pattern) {
    List<MatchResult> matches =
        pattern.matcher(text).results().limit(oneIn(5) ? 8 : Long.MAX_VALUE).toList();
    if (matches.isEmpty()) {
      return new Span(0, 0);
    }
    MatchResult match = pick(matches);
    return new Span(match.start(), match.end());
  }

  private String borrow(String text, Pattern pattern) {
    return find(text, pattern).of(text);
  }

  private String replace(String text, Pattern pattern, String by) {
    return find(text, pattern).replaced(text, by);
  }

  private static String insert(String text, int at, String piece) {
    return new Span(at, at).replaced(text, piece);
  }

  private String nudge(String text, Span number) {
    if (!number.of(text).matches("-?[0-9]{1,99}")) {
      return text;
    }
    BigInteger step = BigInteger.valueOf(oneIn(2) ? 1 : -1);
    return number.replaced(text, new BigInteger(number.of(text)).add(step).toString());
  }

  private String repeated(String piece) {
    int most = Math.max(1, LONGEST_REPEATED / Math.max(1, piece.length()));
    return piece.repeat(oneIn(6) ? Math.min(most, pick(REPEATS)) : 1);
  }

  private String swapLines(String text) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    Collections.swap(lines, random.nextInt(lines.size()), random.nextInt(lines.size()));
    return String.join("\n", lines);
  }
}
