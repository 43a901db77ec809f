package org.copse.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.copse.io.text.BadInput;
import org.copse.io.text.Tokens;

/** Splits one row of a table. */
final class Cells {
  private static final CharMatcher BLANK =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\u200b\ufeff"));

  /** The most lines that a quoted cell may span, so that a stray quote cannot swallow a file. */
  static final int MOST_LINES = 50;

  private static final Pattern QUOTED_CELL = Pattern.compile("(^|[,;|\t])\"");

  private static final Pattern TUPLES =
      Pattern.compile("(\\([^()]*+\\))[ \t]++(\\([^()]*+\\))([ \t].*|)");
  private static final Pattern MISSING =
      Pattern.compile("(?i)|[-.?\\u2013\\u2014\\u221e]|#?n/?a|nan|null|none|\\+?inf(inity)?");

  private Cells() {}

  /** Whether a cell is a count or an id: digits alone, and few enough for a long. */
  static boolean isNatural(String cell) {
    return !cell.isEmpty()
        && cell.length() <= 18
        && CharMatcher.inRange('0', '9').matchesAllOf(cell);
  }

  /** Whether a cell is empty, or says that it has no value. */
  static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  /** Whether cells count up from 0 or from 1. */
  static boolean count(List<String> cells) {
    int first = !cells.isEmpty() && cells.get(0).equals("0") ? 0 : 1;
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals(Integer.toString(first + i)));
  }

  /** Whether two Python tuples start a row, as NetworkX names the vertices of a grid. */
  static boolean startsWithTuples(String line) {
    return line.startsWith("(") && TUPLES.matcher(line).matches();
  }

  /**
   * Whether a row that blanks split has a no-break space, which looks like one and splits nothing.
   */
  static boolean hidesBlank(List<String> cells, char delimiter) {
    return delimiter == ' '
        && cells.stream().anyMatch(CharMatcher.anyOf("\u00a0\u202f\u3000")::matchesAnyOf);
  }

  /** Whether a row came back whole from {@link #split} because of its quotes. */
  static boolean isBroken(String line, List<String> cells) {
    return line.indexOf('"') >= 0 && cells.equals(List.of(line));
  }

  /** Whether a row ends inside a quoted cell. */
  static boolean isOpen(String row) {
    return row.indexOf('"') >= 0
        && CharMatcher.is('"').countIn(row) % 2 == 1
        && QUOTED_CELL.matcher(row).find()
        && !row.contains("\\\"");
  }

  /**
   * Returns the trimmed cells, without empty ones at the end; the whole row if its quotes are
   * broken.
   */
  static List<String> split(String line, char delimiter) {
    List<String> cells = new ArrayList<>(4);
    try {
      String names = Attributes.without(line);
      if (names.length() < line.length() && isDelimiter(line.charAt(names.length()), delimiter)) {
        cells.addAll(plainSplit(CharMatcher.is(delimiter).trimTrailingFrom(names), delimiter));
        cells.add(line.substring(names.length() + 1));
      } else {
        cells.addAll(plainSplit(line, delimiter));
      }
    } catch (IOException | UncheckedIOException | BadInput e) {
      return List.of(line);
    }
    cells.replaceAll(BLANK::trimFrom);
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static boolean isDelimiter(char c, char delimiter) {
    return c == delimiter || c == ' ' || (delimiter == ' ' && c == '\t');
  }

  private static List<String> plainSplit(String line, char delimiter) throws IOException {
    List<String> cells = new ArrayList<>(4);
    Matcher tuples = delimiter == ' ' && line.startsWith("(") ? TUPLES.matcher(line) : null;
    if (tuples != null && tuples.matches()) {
      cells.add(tuples.group(1));
      cells.add(tuples.group(2));
      words(tuples.group(3), cells);
    } else if (delimiter == ' ') {
      words(line, cells);
    } else if (line.indexOf('"') < 0) {
      Splitter.on(delimiter).split(line).forEach(cells::add);
    } else {
      CSVFormat format =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(delimiter)
              .setIgnoreSurroundingSpaces(true)
              .get();
      try (CSVParser parser = CSVParser.parse(line, format)) {
        parser.stream().map(CSVRecord::toList).forEach(cells::addAll);
      }
    }
    return cells;
  }

  /**
   * Words are split by blanks, may be JSON strings, and end at a later one that starts a comment.
   */
  private static void words(String line, List<String> cells) throws IOException {
    if (line.indexOf('"') >= 0) {
      Tokens tokens =
          new Tokens(new ByteArrayInputStream(line.getBytes(UTF_8)), "", line.length() + 1);
      while (tokens.hasToken() && (cells.size() < 2 || !tokens.nextStartsWith('#'))) {
        cells.add(tokens.next("").text());
      }
      return;
    }
    for (int at = 0, start = 0; at <= line.length(); at++) {
      if (at == line.length() || line.charAt(at) == ' ' || line.charAt(at) == '\t') {
        if (start < at
            && cells.size() >= 2
            && line.charAt(start) == '#'
            && !cells.get(0).startsWith("#")) {
          return;
        }
        if (start < at) {
          cells.add(line.substring(start, at));
        }
        start = at + 1;
      }
    }
  }
}
