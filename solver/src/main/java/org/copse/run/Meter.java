package org.copse.run;

/**
 * The work that one attempt may still do, in estimated nanoseconds on one thread.
 *
 * <p>Whoever runs the attempt grants work, turn by turn. The attempt charges what it does, and
 * gives way when the credit is gone. What it leaves over stays for its next turn, so it can save up
 * for a step that cannot pause, and what it overdraws comes out of its next turn. An attempt cannot
 * tell whether it runs alone: that is just a turn that lasts.
 *
 * <p>A meter belongs to one thread at a time.
 */
public final class Meter {
  /** Credit stops growing here, at some decades of work, so that sums of a few do not overflow. */
  private static final long MOST = Long.MAX_VALUE / 8;

  private long credit;

  /** Returns a meter with this much credit. */
  public static Meter of(double work) {
    return new Meter().grant(work);
  }

  /** Returns a meter with more credit than any solve can use. */
  public static Meter ample() {
    return of((double) MOST);
  }

  /** Adds credit, and returns this meter. */
  public Meter grant(double work) {
    credit = Math.min(MOST, credit + (long) Math.min((double) MOST, work));
    return this;
  }

  public void charge(long work) {
    credit -= work;
  }

  public boolean hasCredit() {
    return credit > 0;
  }

  /** Returns what is left, which is negative after an overdraft. */
  public long credit() {
    return credit;
  }

  /** Charges all that is left and returns it, for work that is sized to fit its turn. */
  public long takeAll() {
    long all = Math.max(0, credit);
    credit -= all;
    return all;
  }
}
