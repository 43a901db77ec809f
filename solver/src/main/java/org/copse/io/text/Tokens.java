package org.copse.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;

/** Splits UTF-8 bytes into lines of tokens, without making an object for a number. */
public final class Tokens {
  public static final int LONGEST = 4096;

  private static final int LONGEST_LINE = 1 << 20;
  private static final int END = -1;

  private final InputStream in;
  private final String source;

  /** The bytes in hand are those from the position up to where it is filled. */
  public final byte[] buffer;

  public int position;
  public int filled;
  private long line;

  /** The tabs before the first token of this line, which in a table are empty cells. */
  public int indent;

  private long lastLineWithText = 1;

  /** The bytes of the last token, without its quotes. */
  public final byte[] token;

  public int length;

  public Tokens(InputStream in, String source) {
    this(in, source, 1 << 16);
  }

  /** Takes a bound on the characters of a short input, so as to allocate less. */
  public Tokens(InputStream in, String source, int size) {
    this.in = in;
    this.source = source;
    buffer = new byte[size];
    token = new byte[Math.min(LONGEST, 4 * size)];
  }

  /**
   * Returns the tokens for a reader that splits its input itself, and only needs places and
   * numbers.
   */
  public static Tokens detached(String source) {
    return new Tokens(InputStream.nullInputStream(), source, LONGEST);
  }

  public long line() {
    return line;
  }

  public void moveTo(long number) {
    line = Math.max(1, number);
  }

  /** Makes a text the current token. */
  public Tokens holding(String text) {
    length = 0;
    for (byte b : text.getBytes(UTF_8)) {
      append(b);
    }
    return this;
  }

  /** Returns the rest of this line, with the tabs that it started with. */
  public String wholeLine() throws IOException {
    return wholeLine(LONGEST_LINE);
  }

  public String wholeLine(int longest) throws IOException {
    ByteArrayOutputStream bytes = null;
    while (true) {
      int start = peek() == END ? filled : position;
      while (position < filled && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      if (bytes == null && position < filled) {
        return "\t".repeat(indent) + decode(buffer, start, position - start);
      }
      bytes = bytes == null ? new ByteArrayOutputStream() : bytes;
      bytes.write(buffer, Math.max(0, start), filled < 0 ? 0 : position - start);
      if (bytes.size() > longest) {
        throw error("a line is longer than " + (longest >> 20) + " MiB");
      }
      if (position < filled || filled < 0) {
        return "\t".repeat(indent) + decode(bytes.toByteArray(), 0, bytes.size());
      }
    }
  }

  /** Skips the rest of this line and any blank ones. Returns the next first byte, or -1. */
  public int nextLine() throws IOException {
    while (line == 0 || skipLine()) {
      line++;
      indent = 0;
      for (int c = peek(); c == ' ' || c == '\t'; c = peek()) {
        indent += c == '\t' && indent < LONGEST ? 1 : 0;
        position++;
      }
      if (hasToken()) {
        lastLineWithText = line;
        return peek();
      }
    }
    line = lastLineWithText;
    return END;
  }

  private boolean skipLine() throws IOException {
    while (!endsLine(peek())) {
      position++;
    }
    if (peek() == END) {
      return false;
    }
    if (buffer[position++] == '\r' && peek() == '\n') {
      position++;
    }
    return true;
  }

  public boolean hasToken() throws IOException {
    int c = peek();
    while (c == ' ' || c == '\t') {
      position++;
      c = peek();
    }
    return !endsLine(c);
  }

  /** Whether the next token of this line starts with this byte. */
  public boolean nextStartsWith(char c) throws IOException {
    return hasToken() && peek() == c;
  }

  /** Reads the next token of this line. One that starts with a quote is a JSON string. */
  public Tokens next(String expected) throws IOException {
    if (!hasToken()) {
      throw error("expected " + expected + ", but the line ends");
    }
    length = 0;
    if (peek() == '"') {
      readQuoted();
    }
    for (int c = peek(); !endsToken(c); c = peek()) {
      append(c);
      position++;
    }
    return this;
  }

  /** Returns the start of what is left of this line, for a comment that may say something. */
  public String restOfLine() throws IOException {
    for (length = 0; length < 200 && !endsLine(peek()); position++) {
      append(peek());
    }
    return new String(token, 0, length, UTF_8);
  }

  public void endLine() throws IOException {
    if (hasToken()) {
      throw error("unexpected " + next("").quoted() + " at the end of the line");
    }
  }

  /** Returns the token as text, which must be UTF-8. */
  public String text() {
    return decode(token, 0, length);
  }

  private String decode(byte[] bytes, int from, int count) {
    String text = new String(bytes, from, count, UTF_8);
    if (text.indexOf(0xfffd) >= 0 && !Utf8.isWellFormed(bytes, from, count)) {
      throw error(BadInput.quote(text) + " is not UTF-8; name the encoding with --encoding");
    }
    return text;
  }

  public String quoted() {
    return BadInput.quote(new String(token, 0, length, UTF_8));
  }

  /** Returns the token's value, capped at 10^18, if it is all digits, and otherwise -1. */
  public long natural() {
    long value = length == 0 ? -1 : 0;
    for (int i = 0; i < length; i++) {
      int digit = token[i] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value < 100_000_000_000_000_000L ? 10 * value + digit : 1_000_000_000_000_000_000L;
    }
    return value;
  }

  /** Returns the token as a whole number in a range. */
  public long number(String what, long least, long most) {
    long value = natural();
    if (value < least || value > most) {
      String range =
          most == Long.MAX_VALUE ? " of at least " + least : " in " + least + ".." + most;
      throw error("expected " + what + range + ", found " + quoted());
    }
    return value;
  }

  public String place() {
    return source + ": line " + line;
  }

  public BadInput error(String cause) {
    return new BadInput(place() + ": " + cause);
  }

  private void readQuoted() throws IOException {
    position++;
    for (int c = inQuotes(); c != '"'; c = inQuotes()) {
      if (c != '\\') {
        append(c);
        continue;
      }
      String text = String.valueOf(escaped());
      if (Character.isHighSurrogate(text.charAt(0)) && inQuotes() == '\\') {
        text += escaped();
      }
      if (text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
        throw error("half a surrogate pair in a quoted name");
      }
      for (byte b : text.getBytes(UTF_8)) {
        append(b);
      }
    }
    if (!endsToken(peek())) {
      throw error("text follows a closing quote");
    }
  }

  private char escaped() throws IOException {
    int c = inQuotes();
    int simple = "\"\\/bfnrt".indexOf(c);
    if (simple >= 0) {
      return "\"\\/\b\f\n\r\t".charAt(simple);
    }
    int value = 0;
    for (int i = 0; i < 4; i++) {
      int digit = c == 'u' ? inQuotes() : 'u';
      if (!HexFormat.isHexDigit(digit)) {
        throw error("a backslash in quotes must start a JSON escape");
      }
      value = 16 * value + HexFormat.fromHexDigit(digit);
    }
    return (char) value;
  }

  private int inQuotes() throws IOException {
    if (endsLine(peek())) {
      throw error("a quote is not closed");
    }
    return buffer[position++] & 0xff;
  }

  private void append(int c) {
    if (length == token.length) {
      throw error("a token is longer than 4 KiB");
    }
    token[length++] = (byte) c;
  }

  private static boolean endsToken(int c) {
    return c <= ' ' && (c == ' ' || c == '\t' || endsLine(c));
  }

  private static boolean endsLine(int c) {
    return c == '\n' || c == '\r' || c == END;
  }

  private int peek() throws IOException {
    if (position < filled) {
      return buffer[position] & 0xff;
    }
    while (filled >= 0 && position >= filled) {
      position = 0;
      filled = in.read(buffer);
    }
    return filled < 0 ? END : buffer[position] & 0xff;
  }
}
