package org.copse.checker.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.copse.checker.proof.Decimals;
import org.copse.checker.proof.Rejected;
import org.jspecify.annotations.Nullable;

/** Splits text into lines of tokens, skipping blank lines and comments. */
public final class Lines {
  private static final int LONGEST_TOKEN = 4096;

  /** An exact sum can have the digits of a longest weight, and those of the whole range too. */
  static final int LONGEST_SUM = 8192;

  private static final int VERTEX_DIGITS = 9;
  private static final int END = -1;
  private static final long CAP = 1_000_000_000_000_000_000L;

  private final Reader reader;
  private final int longestToken;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder token = new StringBuilder();
  private int position;
  private int filled;
  private long line = 1;

  /** Reads UTF-8, or UTF-16 where a byte-order mark says so. */
  public Lines(InputStream bytes) throws IOException {
    this(bytes, LONGEST_TOKEN);
  }

  public Lines(InputStream bytes, int longestToken) throws IOException {
    this.longestToken = longestToken;
    InputStream in = new BufferedInputStream(bytes);
    in.mark(1);
    boolean wide = in.read() >= 0xfe;
    in.reset();
    reader = new InputStreamReader(in, wide ? StandardCharsets.UTF_16 : UTF_8);
    if (peek() == 0xfeff) {
      position++;
    }
  }

  /** Returns the first token of the next line, or null at the end. */
  public @Nullable String nextLine() throws IOException {
    while (true) {
      if (hasToken() && peek() != 'c') {
        return token("a token");
      }
      while (!endsLine(peek())) {
        position++;
      }
      if (peek() == END) {
        return null;
      }
      if (buffer[position++] == '\r' && peek() == '\n') {
        position++;
      }
      line++;
    }
  }

  public boolean hasToken() throws IOException {
    while (peek() == ' ' || peek() == '\t') {
      position++;
    }
    return !endsLine(peek());
  }

  /** Returns the next token of this line, without its JSON quotes if it has them. */
  public String token(String expected) throws IOException {
    return fleetingToken(expected).toString();
  }

  /** Returns the next token in a buffer, which the token after it overwrites. */
  CharSequence fleetingToken(String expected) throws IOException {
    if (!hasToken()) {
      throw error("expected " + expected);
    }
    token.setLength(0);
    if (peek() == '"') {
      position++;
      for (char c = quoted(); c != '"'; c = quoted()) {
        append(c == '\\' ? escaped() : c);
      }
      if (!endsToken(peek())) {
        throw error("text follows a closing quote");
      }
    }
    while (!endsToken(peek())) {
      append(buffer[position++]);
    }
    return token;
  }

  /** Reads a whole number in a range. One above 10^18 counts as 10^18. */
  public long number(String what, long least, long most) throws IOException {
    return number(token(what), what, least, most);
  }

  public long number(String text, String what, long least, long most) {
    long value = natural(text);
    if (value < least || value > most) {
      String range =
          most == Long.MAX_VALUE ? " of at least " + least : " in " + least + ".." + most;
      throw error("expected " + what + range + ", found " + Rejected.quote(text));
    }
    return value;
  }

  /** Reads a count of vertices or edges. All counts above n are alike, so they become n + 1. */
  public int count(String what, int least, int n) throws IOException {
    return (int) Math.min(number(what, least, Long.MAX_VALUE), n + 1L);
  }

  /** Reads one of the vertices 1..n, and returns it counted from 0. */
  public int vertex(int n) throws IOException {
    // Most of an instance is vertices, so a plain one is read straight from the buffer.
    if (hasToken()) {
      long value = 0;
      int end = position;
      int stop = Math.min(filled, position + VERTEX_DIGITS);
      for (; end < stop && buffer[end] >= '0' && buffer[end] <= '9'; end++) {
        value = 10 * value + buffer[end] - '0';
      }
      if (end < filled && endsToken(buffer[end]) && value >= 1 && value <= n) {
        position = end;
        return (int) value - 1;
      }
    }
    return (int) number("a vertex", 1, n) - 1;
  }

  /** Reads a number whose leading digit is at most {@code range} places from the units digit. */
  public BigDecimal decimal(int range) throws IOException {
    String text = token("a number");
    long whole = natural(text);
    if (whole >= 0 || DecimalSyntax.PATTERN.matcher(text).matches()) {
      BigDecimal value =
          whole >= 0 && whole < CAP ? BigDecimal.valueOf(whole) : new BigDecimal(text);
      if (value.signum() == 0 || Math.abs(Decimals.magnitude(value)) <= range) {
        return value.stripTrailingZeros();
      }
    }
    throw error(Rejected.quote(text) + " is not a decimal number in range");
  }

  /** A class of its own, so that a file of whole numbers compiles no pattern. */
  private static final class DecimalSyntax {
    static final Pattern PATTERN =
        Pattern.compile("[+-]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][+-]?0*[0-9]{1,4})?");
  }

  void endLine() throws IOException {
    if (hasToken()) {
      throw error("unexpected " + Rejected.quote(token("a token")));
    }
  }

  public Rejected error(String cause) {
    return new Rejected("line " + line + ": " + cause);
  }

  public long line() {
    return line;
  }

  /** Returns the value of a string of digits, capped at 10^18, or -1 for any other string. */
  public static long natural(String text) {
    long value = text.isEmpty() ? -1 : 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value >= CAP / 10 ? CAP : 10 * value + digit;
    }
    return value;
  }

  private char escaped() throws IOException {
    char c = quoted();
    int known = "\"\\/bfnrt".indexOf(c);
    if (known >= 0) {
      return "\"\\/\b\f\n\r\t".charAt(known);
    }
    String digits = c == 'u' ? "" + quoted() + quoted() + quoted() + quoted() : "";
    if (!digits.matches("[0-9a-fA-F]{4}")) {
      throw error("bad escape in a quoted name");
    }
    return (char) Integer.parseInt(digits, 16);
  }

  private char quoted() throws IOException {
    if (endsLine(peek())) {
      throw error("a quote is not closed");
    }
    return buffer[position++];
  }

  private void append(char c) {
    if (token.length() == longestToken) {
      throw error("a token is longer than " + longestToken / 1024 + " KiB");
    }
    token.append(c);
  }

  private static boolean endsToken(int c) {
    return c == ' ' || c == '\t' || endsLine(c);
  }

  private static boolean endsLine(int c) {
    return c == '\n' || c == '\r' || c == END;
  }

  private int peek() throws IOException {
    if (position == filled) {
      position = 0;
      filled = reader.read(buffer);
    }
    return filled < 0 ? END : buffer[position];
  }
}
