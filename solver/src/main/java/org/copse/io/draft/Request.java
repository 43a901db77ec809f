package org.copse.io.draft;

import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.copse.io.text.BadInput;
import org.copse.question.Catalog;
import org.copse.question.Count;
import org.copse.question.Problem;
import org.copse.question.Term;
import org.jspecify.annotations.Nullable;

/**
 * What the command line says about the question and the file. Null leaves a thing to the file.
 *
 * @param catalog the problems that a header may name
 * @param problem the problem, if the command names one
 * @param counts by flag, such as {@code -k}
 */
public record Request(
    Catalog catalog,
    @Nullable Problem problem,
    Map<String, Integer> counts,
    Extras extras,
    @Nullable String from,
    @Nullable String to,
    Reading reading) {

  /** A file that a flag names. */
  public record Source(String name, Supplier<InputStream> open) {}

  /** What only one problem takes. Null or empty leaves a thing to the file. */
  public record Extras(
      @Nullable BigDecimal budget,
      @Nullable Source pattern,
      List<String> leafHosts,
      @Nullable Source colours,
      Map<String, Integer> motif) {
    public static final Extras NONE = new Extras(null, null, List.of(), null, Map.of());
  }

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

  /** Returns the request that takes everything from a native file. */
  public static Request asWritten(Catalog catalog) {
    return new Request(
        catalog, null, Map.of(), Extras.NONE, null, null, Reading.plain(false, false));
  }

  /** Returns the request that reads a pattern's own file, whatever its header asks. */
  public Request forPattern(Problem asked, boolean directed) {
    return new Request(
        catalog, asked, Map.of(), Extras.NONE, null, null, Reading.plain(directed, true));
  }

  /** Refuses the flags that would have no effect on the problem. */
  public void requireFitting(Problem asked) {
    counts.forEach(
        (flag, value) -> {
          Optional<Count> count =
              asked.counts().stream().filter(own -> own.flag().equals(flag)).findAny();
          refuse(flag, count.isEmpty(), asked);
          int least = count.orElseThrow().least();
          if (value < least) {
            throw new BadInput(flag + ": expected at least " + least + ", found '" + value + "'");
          }
        });
    refuse("--budget", extras.budget != null && !asked.takes(Term.BUDGET), asked);
    refuse("--pattern", extras.pattern != null && !asked.takes(Term.PATTERN), asked);
    refuse("--leaf-hosts", !extras.leafHosts.isEmpty() && !asked.takes(Term.LEAF_HOSTS), asked);
    refuse("--colors", extras.colours != null && !asked.takes(Term.MOTIF), asked);
    refuse("--motif", !extras.motif.isEmpty() && !asked.takes(Term.MOTIF), asked);
    refuse("--from", from != null && !asked.takes(Term.FROM), asked);
    refuse("--to", to != null && !asked.takes(Term.TO), asked);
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
