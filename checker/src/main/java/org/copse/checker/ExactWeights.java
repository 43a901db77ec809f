package org.copse.checker;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * A graph with the file's own weights. Witnesses are weighed here; proofs speak of a {@link
 * Rounding}.
 */
final class ExactWeights {
  private final Graph arcs;
  private final BigDecimal[] weight;

  /** The most edges that a witness can have. */
  private final int terms;

  /** The unit of proof format 1, which the heavier of two parallel edges has a say in too. */
  private final int defaultExponent;

  /** Takes arcs that are no loops, and keeps the lightest of parallel ones. */
  ExactWeights(int n, int[] tails, int[] heads, List<BigDecimal> weights, int terms) {
    this.terms = terms;
    arcs = Graph.of(n, tails, heads, new long[tails.length]);
    weight = new BigDecimal[arcs.head().length];
    for (int i = 0; i < tails.length; i++) {
      int arc = arcs.arc(tails[i], heads[i]);
      weight[arc] = weight[arc] == null ? weights.get(i) : weight[arc].min(weights.get(i));
    }
    defaultExponent = Decimals.unitExponent(weights, terms);
  }

  /** Returns a graph with the same arcs, whose weights are all equal if and only if these are. */
  Graph outline() {
    return graph(w -> w.compareTo(weight[0]) == 0 ? 1L : 2L);
  }

  /** Returns the total weight of some arcs, each a tail and a head. */
  BigDecimal sum(List<int[]> edges) {
    return sum(edges, w -> w);
  }

  /** Returns the total that the release of proof format 1 printed for some arcs. */
  BigDecimal sumOfNearest(List<int[]> edges) {
    return sum(edges, w -> BigDecimal.valueOf(nearest(w), -defaultExponent));
  }

  private BigDecimal sum(List<int[]> edges, Function<BigDecimal, BigDecimal> counted) {
    BigDecimal total = BigDecimal.ZERO;
    for (int[] edge : edges) {
      total = total.add(counted.apply(weight[arcs.arc(edge[0], edge[1])]));
    }
    return total.stripTrailingZeros();
  }

  /**
   * Returns the rounding of proof format 1: to the nearest multiple of the finest unit that fits.
   */
  Rounding roundedToNearest() {
    Graph graph = graph(this::nearest);
    BigDecimal gain = BigDecimal.ZERO;
    for (int arc = 0; arc < weight.length; arc++) {
      gain =
          gain.max(BigDecimal.valueOf(graph.weight()[arc], -defaultExponent).subtract(weight[arc]));
    }
    int exponent = defaultExponent;
    while (Arrays.stream(graph.weight()).anyMatch(w -> w != 0)
        && Arrays.stream(graph.weight()).allMatch(w -> w % 10 == 0)) {
      graph = graph.withWeights(w -> w / 10);
      exponent++;
    }
    return new Rounding(graph, exponent, gain.multiply(BigDecimal.valueOf(terms)));
  }

  private long nearest(BigDecimal w) {
    return Decimals.units(w, defaultExponent, RoundingMode.HALF_EVEN).longValueExact();
  }

  /**
   * Returns the rounding that a line {@code round-down E CAP} states: down to a multiple of 10^E,
   * and down to CAP such units. No witness gains weight by that.
   *
   * @param usable says which weights a witness can hold at all; the others count as CAP
   */
  Rounding roundedDown(Step step, Predicate<BigDecimal> usable) {
    long most = Decimals.LARGEST_SUM / terms;
    int exponent = (int) step.number(-Decimals.ANSWER_RANGE, Decimals.ANSWER_RANGE);
    BigDecimal cap = BigDecimal.valueOf(step.number(-most, most));
    step.end();
    Graph graph =
        graph(
            w -> {
              BigDecimal units =
                  usable.test(w) ? Decimals.units(w, exponent, RoundingMode.FLOOR).min(cap) : cap;
              step.require(
                  units.compareTo(BigDecimal.valueOf(-most)) >= 0,
                  "the unit is so fine that a sum could overflow");
              return units.longValueExact();
            });
    return new Rounding(graph, exponent, BigDecimal.ZERO);
  }

  private Graph graph(ToLongFunction<BigDecimal> units) {
    long[] rounded = Arrays.stream(weight).mapToLong(units).toArray();
    return new Graph(arcs.n(), arcs.first(), arcs.head(), rounded);
  }
}
