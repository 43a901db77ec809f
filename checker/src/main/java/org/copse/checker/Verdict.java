package org.copse.checker;

/** The checker's judgement of one answer. */
public record Verdict(Kind kind, String reason) {
  /** The verdict words. */
  public enum Kind {
    VERIFIED,
    INVALID,
    UNPROVED
  }

  static Verdict unproved(String reason) {
    return new Verdict(Kind.UNPROVED, reason);
  }

  /** Returns the exit code of the command. */
  public int exitCode() {
    return switch (kind) {
      case VERIFIED -> 0;
      case INVALID -> 1;
      case UNPROVED -> 3;
    };
  }

  @Override
  public String toString() {
    return kind + " " + reason;
  }
}
