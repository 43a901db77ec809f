package org.copse.method.partition;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * A distribution over partitions of an undirected graph's vertices into a first side and a second.
 *
 * <p>The narrow sieve saves a label on each edge of a witness that goes from the first side to the
 * second, so a good distribution cuts most edges. {@link LabelDemand} turns these probabilities
 * into a mean number of labels.
 */
public interface Partitions {
  /** Returns how many equally likely partitions there are, or 0 if they cannot be listed. */
  int count();

  /** Returns the first side of a listed partition, or of a random one if there is no list. */
  BitSet draw(int index, RandomGenerator random);

  /** Returns the probability that u is on the first side and its neighbour v on the second. */
  double apart(int u, int v);

  /** Returns the probability that two neighbours are both on the second side. */
  double bothSecond(int u, int v);

  double first(int v);

  /**
   * Returns a probability, if more than the mean is known, that a witness needs at most so many
   * labels.
   */
  default double chance(LabelDemand demand, int labels) {
    return 0;
  }

  /** A list of first sides. */
  record Listed(List<BitSet> sides) implements Partitions {
    @Override
    public int count() {
      return sides.size();
    }

    @Override
    public BitSet draw(int index, RandomGenerator random) {
      return sides.get(index);
    }

    private double share(Predicate<BitSet> test) {
      int hits = 0;
      for (BitSet side : sides) {
        hits += test.test(side) ? 1 : 0;
      }
      return (double) hits / sides.size();
    }

    @Override
    public double apart(int u, int v) {
      return share(side -> side.get(u) && !side.get(v));
    }

    @Override
    public double bothSecond(int u, int v) {
      return share(side -> !side.get(u) && !side.get(v));
    }

    @Override
    public double first(int v) {
      return share(side -> side.get(v));
    }
  }
}
