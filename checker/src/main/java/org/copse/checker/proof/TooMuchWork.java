package org.copse.checker.proof;

/** The proof may be right, but the time or the memory to check it is lacking. */
public final class TooMuchWork extends RuntimeException {
  public TooMuchWork(String reason) {
    super(reason);
  }
}
