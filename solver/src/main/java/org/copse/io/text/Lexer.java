package org.copse.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.regex.Pattern;

/** The words, strings and marks of GML and DOT, one token ahead. */
public final class Lexer {
  public static final String END = "the end of the file";

  private static final int LONGEST_STRING = 1 << 20;

  /** A name or a number. The dashes, quotes and arrows of a word processor are no letters. */
  private static final Pattern DOT_WORD =
      Pattern.compile(
          "[\\w.[^\\x00-\\x7f\\u2010-\\u201f\\u2190-\\u2194]]++|-?[0-9.]++([eE][-+]?[0-9]++)?");

  public final Tokens place;

  private final Reader in;
  private final boolean dot;
  private int next;
  private long line = 1;

  /** The token that comes next: a mark, or empty for a word or a string. */
  private String mark = "";

  private String text = "";
  private boolean quoted;

  public Lexer(InputStream bytes, String source, boolean dot) throws IOException {
    in = new BufferedReader(new InputStreamReader(bytes, UTF_8.newDecoder()));
    place = Tokens.detached(source);
    this.dot = dot;
    next = in.read();
    advance();
  }

  public boolean sees(String expected) {
    return mark.equals(expected) || (mark.isEmpty() && !quoted && text.equalsIgnoreCase(expected));
  }

  /** Consumes a mark, or a word without quotes, if it comes next. */
  public boolean accept(String expected) throws IOException {
    boolean seen = sees(expected);
    if (seen) {
      advance();
    }
    return seen;
  }

  public void expect(String expected) throws IOException {
    if (!accept(expected)) {
      throw unexpected("'" + expected + "'");
    }
  }

  /** Consumes a word or a string. */
  public String value(String what) throws IOException {
    if (!mark.isEmpty()) {
      throw unexpected(what);
    }
    String value = text;
    advance();
    return value;
  }

  private BadInput unexpected(String what) {
    place.moveTo(line);
    return place.error(
        "expected "
            + what
            + ", found "
            + (mark.equals(END) ? END : BadInput.quote(mark.isEmpty() ? text : mark)));
  }

  private char take() throws IOException {
    if (next < 0) {
      throw place.error("the file ends inside a string or a comment");
    }
    char taken = (char) next;
    next = in.read();
    line += taken == '\n' || (taken == '\r' && next != '\n') ? 1 : 0;
    return taken;
  }

  private void advance() throws IOException {
    place.moveTo(line);
    skipBlanks();
    mark = next < 0 ? END : "";
    quoted = next == '"' || (dot && next == '<');
    StringBuilder token = new StringBuilder();
    if (quoted) {
      readString(token);
    } else if (next >= 0) {
      char first = take();
      if (dot && first == '-' && (next == '-' || next == '>')) {
        mark = "-" + take();
      } else if (isMark(first)) {
        mark = String.valueOf(first);
      }
      token.append(first);
      while (mark.isEmpty() && continuesWord(token)) {
        append(token, take(), Tokens.LONGEST);
      }
      if (dot && mark.isEmpty() && !DOT_WORD.matcher(token).matches()) {
        place.moveTo(line);
        throw place.error(
            BadInput.quote(token.toString()) + " is no name in DOT without double quotes");
      }
    }
    text = token.toString();
  }

  /** A sign stays in a word, to be judged with it, unless it starts an edge. */
  private boolean continuesWord(CharSequence word) throws IOException {
    if (dot && next == '-') {
      in.mark(1);
      int after = in.read();
      in.reset();
      return after != '-' && after != '>';
    }
    if (dot && next == '+') {
      return Character.toLowerCase(word.charAt(word.length() - 1)) == 'e';
    }
    return !isBlank(next) && next != '"' && !isMark(next) && !(dot && (next == '/' || next == '#'));
  }

  private static boolean isBlank(int c) {
    return c <= ' ' || Character.isSpaceChar(c);
  }

  private boolean isMark(int c) {
    return (dot ? "[]{};,=:+" : "[]").indexOf(c) >= 0;
  }

  private void append(StringBuilder token, char c, int most) {
    if (token.append(c).length() > most) {
      throw place.error("a token is longer than " + most / 1024 + " KiB");
    }
  }

  private void readString(StringBuilder token) throws IOException {
    boolean html = take() == '<';
    if (html && next == '-') {
      throw place.error("DOT has no '<-'; write the edge with '->' or '--'");
    }
    for (int depth = 1; ; ) {
      char c = take();
      depth += html && c == '<' ? 1 : c == (html ? '>' : '"') ? -1 : 0;
      if (depth == 0) {
        return;
      }
      if (dot && !html && c == '\\') {
        readEscape(token);
      } else {
        append(token, c, LONGEST_STRING);
      }
    }
  }

  /** In DOT a backslash escapes a quote or joins two lines. Any other stays in the string. */
  private void readEscape(StringBuilder token) throws IOException {
    char c = take();
    if (c == '\r' && next == '\n') {
      take();
    } else if (c != '\r' && c != '\n') {
      append(c == '"' ? token : token.append('\\'), c, LONGEST_STRING);
    }
  }

  private void skipBlanks() throws IOException {
    while (next >= 0 && (isBlank(next) || next == '#' || (dot && next == '/'))) {
      char first = take();
      if (first == '/' && next == '*') {
        take();
        for (char c = take(); c != '*' || next != '/'; ) {
          c = take();
        }
        take();
      } else if (first == '/' && next != '/') {
        throw place.error("a '/' outside quotes must start a comment");
      } else {
        while (!isBlank(first) && next >= 0 && next != '\n' && next != '\r') {
          take();
        }
      }
    }
  }
}
