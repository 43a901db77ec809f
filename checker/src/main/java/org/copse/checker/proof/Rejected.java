package org.copse.checker.proof;

/** A file is malformed or a claim is false. The message is for the user. */
public final class Rejected extends RuntimeException {
  public Rejected(String reason) {
    super(reason);
  }

  /** Quotes a token for a message that must stay one short line. */
  public static String quote(String text) {
    String start = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return "'" + start.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?") + "'";
  }
}
