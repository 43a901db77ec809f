package org.copse.io;

import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.copse.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What the command line says about the question and the file. Null leaves a thing to the file.
 *
 * @param problem the problem, if the command names one
 */
public record Request(
    @Nullable Problem problem,
    @Nullable Integer k,
    Extras extras,
    @Nullable String from,
    @Nullable String to,
    Reading reading) {

  /** A file that a flag names. */
  public record Source(String name, Supplier<InputStream> open) {}

  /** What only one problem takes. Null or empty leaves a thing to the file. */
  public record Extras(
      @Nullable BigDecimal budget,
      @Nullable Integer leaves,
      @Nullable Source pattern,
      List<String> leafHosts,
      @Nullable Source colours,
      Map<String, Integer> motif) {
    public static final Extras NONE = new Extras(null, null, null, List.of(), null, Map.of());
  }

  /** Takes everything from a native file. */
  public static final Request AS_WRITTEN = asking(null, null);

  /** The formats that can be read. */
  public enum Format {
    NATIVE,
    EDGE_LIST,
    STP,
    TU_WIEN,
    FASCIA,
    TSPLIB,
    METIS,
    MATRIX_MARKET,
    GRAPH6,
    GRAPHML,
    GML,
    DOT,
    PAJEK,
    JSON,
    SPARSE6,
    DIGRAPH6,
    SIF,
    MATRIX,
    ADJLIST;

    /** Returns the name that {@code --format} takes. */
    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Returns the request that has no other flags. */
  public static Request asking(@Nullable Problem problem, @Nullable Integer k) {
    return new Request(problem, k, Extras.NONE, null, null, Reading.plain(false, false));
  }

  /** Returns the request that reads a pattern's own file, whatever its header asks. */
  static Request forPattern(boolean directed) {
    return new Request(Problem.TREE, 1, Extras.NONE, null, null, Reading.plain(directed, true));
  }

  /** Whether the file must supply k. */
  boolean lacksK(Problem asked) {
    return k == null
        && extras.pattern == null
        && asked != Problem.BUDGET
        && asked != Problem.LONGEST;
  }

  /** Refuses the flags that would have no effect on the problem. */
  void requireFitting(Problem asked) {
    refuse("-k", k != null && asked == Problem.BUDGET, asked);
    refuse("--budget", extras.budget != null && asked != Problem.BUDGET, asked);
    refuse("--leaves", extras.leaves != null && asked != Problem.LEAVES, asked);
    refuse("--pattern", extras.pattern != null && asked != Problem.TREE, asked);
    refuse("--leaf-hosts", !extras.leafHosts.isEmpty() && asked != Problem.TREE, asked);
    refuse("--colors", extras.colours != null && asked != Problem.MOTIF, asked);
    refuse("--motif", !extras.motif.isEmpty() && asked != Problem.MOTIF, asked);
    refuse("--from", from != null && asked == Problem.CYCLE, asked);
    refuse("--to", to != null && !asked.hasLastVertex(), asked);
    if (k != null && k == 0 && asked != Problem.DETOUR && asked != Problem.INTERNAL) {
      throw new BadInput("-k: expected at least 1, found '0'");
    }
  }

  private static void refuse(String flag, boolean misplaced, Problem asked) {
    if (misplaced) {
      throw new BadInput(flag + ": '" + asked.word() + "' does not take this flag");
    }
  }

  /** Parses a budget, which is a decimal of at least 0 in the range of the weights. */
  public static BigDecimal budget(String text, String place) {
    if (text.matches("\\+?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][+-]?0*[0-9]{1,4})?")) {
      BigDecimal value = new BigDecimal(text).stripTrailingZeros();
      if (Math.abs(value.precision() - value.scale() - 1) <= 2000) {
        return value;
      }
    }
    throw new BadInput(
        place + ": expected a decimal budget of at least 0, found " + BadInput.quote(text));
  }
}
