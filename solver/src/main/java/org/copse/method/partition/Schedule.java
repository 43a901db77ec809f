package org.copse.method.partition;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.copse.graph.Graph;
import org.copse.run.OutOfReach;
import org.copse.run.Run;
import org.copse.run.Settings;

/**
 * How many labels the narrow sieve takes, and which partitions it tries.
 *
 * <p>From a bound on the mean need, Markov's inequality gives the share of partitions under which a
 * witness makes do with so many labels. Of a list, all but that share must be tried, each often
 * enough to rule out a chance zero. Otherwise partitions are drawn until a miss is as unlikely as
 * asked.
 *
 * @param chance the share of partitions that is good for any one witness
 * @param miss the probability that a run under a good partition misses it
 */
public record Schedule(
    Settings.Partition kind, Partitions partitions, int labels, double chance, double miss) {
  /** Rounding errors in a mean are far below this. */
  private static final double MARGIN = 1e-9;

  /** Returns the cheapest schedule, of the kind that the settings name if they name one. */
  public static Schedule best(
      Graph graph, LabelDemand need, double bits, IntToDoubleFunction runCost, Run run) {
    RandomGenerator random = run.random();
    Settings.Partition named = run.settings().partition();
    Schedule best = null;
    for (Settings.Partition kind :
        named == null ? List.of(Settings.Partition.values()) : List.of(named)) {
      if (best != null && best.cost(bits, runCost) < 10 * planningCost(kind, graph)) {
        continue;
      }
      List<Partitions> candidates =
          switch (kind) {
            case RANDOM -> List.of(new RandomPartitions(graph.n()));
            case COLORING -> ColoringPartitions.proper(graph, need);
            case FRACTIONAL -> ColoringPartitions.fractional(graph, random, run);
            case VECTOR -> List.of(VectorColoring.of(graph, random, run));
          };
      for (Partitions partitions : candidates) {
        run.poll();
        double mean = need.mean(graph, partitions) + MARGIN;
        for (int labels = need.fewest();
            labels <= Math.min(need.most(), need.fewest() + 64);
            labels++) {
          double markov = (labels + 1 - mean) / (labels + 1 - need.fewest());
          double chance =
              labels == need.most()
                  ? 1
                  : Math.min(1, Math.max(markov, partitions.chance(need, labels)));
          Schedule schedule =
              new Schedule(kind, partitions, labels, chance, (need.k() + 2.0) / (1 << 16));
          if (chance > 0
              && (best == null || schedule.cost(bits, runCost) < best.cost(bits, runCost))) {
            best = schedule;
          }
        }
      }
    }
    if (best == null) {
      throw new OutOfReach("no partition leaves few enough labels");
    }
    return best;
  }

  private static double planningCost(Settings.Partition kind, Graph graph) {
    return kind == Settings.Partition.VECTOR ? VectorColoring.cost(graph) : 2000.0 * graph.size();
  }

  private int runsPerPartition(double bits) {
    return (int) Math.ceil(-bits * Math.log(2) / Math.log(Math.min(0.5, miss)));
  }

  /** Returns how many of a list must be tried for one to be good. */
  private int prefix() {
    return partitions.count() - (int) Math.ceil(partitions.count() * chance) + 1;
  }

  private double draws(double bits) {
    return Math.ceil(-bits * Math.log(2) / Math.log1p(-chance * (1 - Math.min(0.5, miss))));
  }

  private boolean goesThroughList(double bits) {
    return partitions.count() > 0 && (double) prefix() * runsPerPartition(bits) <= draws(bits);
  }

  /** Returns the runs after which a witness is missed with probability at most 2^-bits. */
  public double runs(double bits) {
    return goesThroughList(bits) ? (double) prefix() * runsPerPartition(bits) : draws(bits);
  }

  public double cost(double bits, IntToDoubleFunction runCost) {
    return runs(bits) * runCost.applyAsDouble(labels);
  }

  /** Returns the first side for one of those runs. */
  public BitSet side(long number, double bits, RandomGenerator random) {
    int index =
        goesThroughList(bits)
            ? (int) (number % prefix())
            : random.nextInt(Math.max(1, partitions.count()));
    return partitions.draw(index, random);
  }

  public String describe(double bits) {
    return String.format(
        Locale.ROOT,
        "narrow-sieve: %s partitions, %d labels, %.0f runs",
        kind.name().toLowerCase(Locale.ROOT),
        labels,
        runs(bits));
  }
}
