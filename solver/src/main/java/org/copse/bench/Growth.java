package org.copse.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.copse.harness.Table;

/**
 * Measures how an engine's time grows with k. A series ends with the first run that does not
 * finish.
 *
 * @param enough a series of two runs or more also ends once one has taken this many seconds
 * @param span the growth is the mean over this many of the last steps
 */
record Growth(Stopwatch watch, double enough, int span) {
  /** What is left of a run after start-up counts as at least this, to keep the ratios finite. */
  private static final double LEAST_SECONDS = 0.01;

  /** Makes the instance for a k. */
  interface Family {
    Path instance(int k) throws IOException, InterruptedException;
  }

  /** The seconds at each k, and the factor for each step of k. */
  record Series(String times, double factor) {}

  /** Takes the time on the trivial instance for start-up, and subtracts it from the others. */
  Series measure(String flags, Path trivial, Family family, int firstK, int step)
      throws IOException, InterruptedException {
    double startUp = watch.solve(flags, trivial).seconds();
    StringJoiner times = new StringJoiner(", ");
    List<Double> all = new ArrayList<>();
    double last = 0;
    for (int k = firstK; all.size() < 2 || last < enough; k += step) {
      Stopwatch.Timing timing = watch.solve(flags, family.instance(k));
      if (!timing.finished()) {
        break;
      }
      last = Math.max(LEAST_SECONDS, timing.seconds() - startUp);
      all.add(last);
      times.add(k + ": " + Table.cell(last));
    }
    int steps = Math.min(span, all.size() - 1);
    return new Series(
        times.toString(),
        steps < 1
            ? Double.NaN
            : Math.pow(last / all.get(all.size() - 1 - steps), 1.0 / steps / step));
  }
}
