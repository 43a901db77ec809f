package org.copse.checker.proof;

import java.math.BigInteger;

/** One x line of a proof: a rule and its arguments, which are read from left to right. */
public final class Step {
  /** Every number of so many digits fits a long if it does not start with 9. */
  private static final int LONG_DIGITS = 19;

  private static final int LARGE_DIGITS = 60;

  private final long line;
  private final String rule;
  private final Arguments arguments;

  public Step(long line, String rule, Arguments arguments) {
    this.line = line;
    this.rule = rule;
    this.arguments = arguments;
  }

  public String rule() {
    return rule;
  }

  public boolean hasArgument() {
    return arguments.left() > 0;
  }

  public int argumentsLeft() {
    return arguments.left();
  }

  /** Consumes the next argument if it is this word. */
  public boolean accept(String word) {
    boolean found = hasArgument() && word.equals(arguments.text());
    if (found) {
      arguments.advance();
    }
    return found;
  }

  public String word() {
    require(hasArgument(), "an argument is missing");
    String text = arguments.text();
    arguments.advance();
    return text;
  }

  public long number(long least, long most) {
    require(hasArgument(), "an argument is missing");
    long value = arguments.isShortNumber() ? arguments.shortNumber() : parsed(arguments.text());
    arguments.advance();
    if (value < least || value > most) {
      throw error(value + " is not in " + least + ".." + most);
    }
    return value;
  }

  private long parsed(String text) {
    String digits = text.startsWith("-") ? text.substring(1) : text;
    if (!isNumeral(digits, digits.startsWith("9") ? LONG_DIGITS - 1 : LONG_DIGITS)
        || text.equals("-0")) {
      throw error(Rejected.quote(text) + " is not a number");
    }
    return Long.parseLong(text);
  }

  /** Reads a number of at least 0 that may not fit a long. */
  public BigInteger largeNumber() {
    String text = word();
    if (!isNumeral(text, LARGE_DIGITS)) {
      throw error(Rejected.quote(text) + " is not a number of at least 0");
    }
    return new BigInteger(text);
  }

  /** Whether a text is decimal digits, at most so many, without a needless leading zero. */
  private static boolean isNumeral(String text, int mostDigits) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return text.startsWith("0")
        ? text.length() == 1
        : !text.isEmpty() && text.length() <= mostDigits;
  }

  /** Reads one of 1..count and returns it counted from 0. */
  public int index(int count) {
    return (int) number(1, count) - 1;
  }

  public void end() {
    require(!hasArgument(), "too many arguments");
  }

  public void require(boolean condition, String otherwise) {
    if (!condition) {
      throw error(otherwise);
    }
  }

  public Rejected error(String cause) {
    return new Rejected("line " + line + ", rule " + Rejected.quote(rule) + ": " + cause);
  }
}
