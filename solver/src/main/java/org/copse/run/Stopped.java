package org.copse.run;

/** Unwinds a solve that was cancelled or has reached its deadline. */
public final class Stopped extends RuntimeException {
  public Stopped() {
    super("stopped", null, false, false);
  }
}
