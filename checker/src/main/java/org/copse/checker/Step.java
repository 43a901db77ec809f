package org.copse.checker;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/** One x line of a proof: a rule and its arguments, which are read from left to right. */
final class Step {
  private static final Pattern NUMBER = Pattern.compile("0|-?[1-9][0-9]{0,17}|-?[1-8][0-9]{18}");
  private static final Pattern LARGE_NUMBER = Pattern.compile("0|[1-9][0-9]{0,59}");

  private final long line;
  private final String rule;
  private final Deque<String> arguments = new ArrayDeque<>();

  Step(Lines lines) throws IOException {
    line = lines.line();
    rule = lines.token("a rule");
    while (lines.hasToken()) {
      arguments.add(lines.token("an argument"));
    }
  }

  String rule() {
    return rule;
  }

  boolean hasArgument() {
    return !arguments.isEmpty();
  }

  int argumentsLeft() {
    return arguments.size();
  }

  /** Consumes the next argument if it is this word. */
  boolean accept(String word) {
    return word.equals(arguments.peek()) && arguments.poll() != null;
  }

  String word() {
    require(hasArgument(), "an argument is missing");
    return arguments.remove();
  }

  long number(long least, long most) {
    String text = word();
    if (!NUMBER.matcher(text).matches()) {
      throw error(Lines.show(text) + " is not a number");
    }
    long value = Long.parseLong(text);
    if (value < least || value > most) {
      throw error(text + " is not in " + least + ".." + most);
    }
    return value;
  }

  /** Reads a number of at least 0 that may not fit a long. */
  BigInteger largeNumber() {
    String text = word();
    if (!LARGE_NUMBER.matcher(text).matches()) {
      throw error(Lines.show(text) + " is not a number of at least 0");
    }
    return new BigInteger(text);
  }

  /** Reads one of 1..count and returns it counted from 0. */
  int index(int count) {
    return (int) number(1, count) - 1;
  }

  void end() {
    require(!hasArgument(), "too many arguments");
  }

  void require(boolean condition, String otherwise) {
    if (!condition) {
      throw error(otherwise);
    }
  }

  Rejected error(String cause) {
    return new Rejected("line " + line + ", rule " + Lines.show(rule) + ": " + cause);
  }
}
