package org.copse.run;

import java.util.Locale;

/** An engine cannot go on with this instance. The message tells the user why. */
public final class OutOfReach extends RuntimeException {
  public static final String HEAP = "the heap ran out (raise it with JAVA_OPTS=-Xmx<size>)";

  public OutOfReach(String reason) {
    super(reason, null, false, false);
  }

  /** Returns the refusal for something that would not fit the heap. */
  public static OutOfReach memory(String what, double bytes) {
    return new OutOfReach(
        String.format(
            Locale.ROOT,
            "%s would need %.0f MB, more than the heap has room for (raise it with"
                + " JAVA_OPTS=-Xmx<size>)",
            what,
            Math.ceil(bytes / 1e6)));
  }

  /** Returns the line for a fault in copse itself. */
  public static String fault(Throwable thrown) {
    StackTraceElement[] trace = thrown.getStackTrace();
    return ("internal error: " + thrown + (trace.length > 0 ? " at " + trace[0] : ""))
        .replaceAll("\\p{Cc}+", " ");
  }
}
