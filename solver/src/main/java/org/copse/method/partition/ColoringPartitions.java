package org.copse.method.partition;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.graph.JGraphTAdapter;
import org.copse.graph.Ranking;
import org.copse.graph.Traversals;
import org.copse.run.Run;
import org.jgrapht.alg.color.SaturationDegreeColoring;
import org.jgrapht.alg.color.SmallestDegreeLastColoring;
import org.jgrapht.alg.interfaces.VertexColoringAlgorithm;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * Partitions from a proper colouring and from a fractional one, by sections 4.1 and 4.2 of
 * "Spotting trees with few leaves".
 *
 * <p>The ends of an edge differ in colour, so a union of about half the colour classes cuts more
 * edges than coins do. A fractional colouring is a list of independent sets. With one of them as
 * the second side no edge needs a label, and a vertex needs one only when it is outside the set.
 *
 * <p>The paper is given its colourings. These are found greedily, and need not be good for the
 * answer to be right: the {@link Schedule} counts only on the probabilities that they really have.
 */
final class ColoringPartitions {
  /** DSATUR takes quadratic space. */
  private static final int MOST_FOR_DSATUR = 5000;

  /** With more unions than this, they are drawn and not listed. */
  private static final int MOST_UNIONS = 256;

  /** Each independent set takes a pass over the graph, and lengthens the list to be tried. */
  private static final int MOST_SETS = 60;

  /** The random numbers that order vertices of equal rank. */
  private static final int TIE_BREAKS = 1 << 20;

  private ColoringPartitions() {}

  /** Returns, for some t near half the colours, all unions of t colour classes. */
  static List<Partitions> proper(Graph graph, LabelDemand demand) {
    int[] colour = properColouring(graph);
    int colours = Math.max(2, Arrays.stream(colour).max().orElse(0) + 1);
    int paper = (int) ((colours + (double) demand.leaves() / demand.k() * (colours - 1)) / 2);
    return IntStream.of(colours / 2, (colours + 1) / 2, Math.min(paper, colours - 1))
        .distinct()
        .mapToObj(t -> unions(colour, colours, t))
        .toList();
  }

  /** Returns a proper colouring, with two colours if that is possible. */
  private static int[] properColouring(Graph graph) {
    int[] level = Traversals.levels(graph);
    if (Traversals.bipartite(graph, level)) {
      return Arrays.stream(level).map(distance -> distance % 2).toArray();
    }
    SimpleGraph<Integer, DefaultEdge> copy = JGraphTAdapter.undirected(graph);
    VertexColoringAlgorithm<Integer> greedy =
        graph.n() <= MOST_FOR_DSATUR
            ? new SaturationDegreeColoring<>(copy)
            : new SmallestDegreeLastColoring<>(copy);
    Map<Integer, Integer> colours = greedy.getColoring().getColors();
    return IntStream.range(0, graph.n()).map(v -> requireNonNull(colours.get(v))).toArray();
  }

  private static Partitions unions(int[] colour, int colours, int t) {
    if (LongMath.binomial(colours, t) > MOST_UNIONS) {
      return new RandomUnions(colour, colours, t);
    }
    Set<Integer> all =
        IntStream.range(0, colours).boxed().collect(Collectors.toCollection(TreeSet::new));
    return new Partitions.Listed(
        Sets.combinations(all, t).stream().map(chosen -> side(colour, chosen::contains)).toList());
  }

  private static BitSet side(int[] colour, IntPredicate chosen) {
    BitSet side = new BitSet();
    for (int v = 0; v < colour.length; v++) {
      side.set(v, chosen.test(colour[v]));
    }
    return side;
  }

  private record RandomUnions(int[] colour, int colours, int t) implements Partitions {
    @Override
    public int count() {
      return 0;
    }

    @Override
    public BitSet draw(int index, RandomGenerator random) {
      Set<Integer> chosen =
          random.ints(0, colours).distinct().limit(t).boxed().collect(Collectors.toSet());
      return side(colour, chosen::contains);
    }

    @Override
    public double apart(int u, int v) {
      return (double) t * (colours - t) / colours / (colours - 1);
    }

    @Override
    public double bothSecond(int u, int v) {
      return (colours - t - 1.0) * (colours - t) / colours / (colours - 1);
    }

    @Override
    public double first(int v) {
      return (double) t / colours;
    }
  }

  /**
   * Returns fractional colourings with rising numbers of colours, each an independent second side.
   * Every set is grown greedily from the vertices that the earlier ones covered least.
   */
  static List<Partitions> fractional(Graph graph, RandomGenerator random, Run run) {
    int[] level = Traversals.levels(graph);
    long[] covered = new long[graph.n()];
    List<BitSet> sides = new ArrayList<>();
    List<Partitions> colourings = new ArrayList<>();
    long fewest = 0;
    while (sides.size() < MOST_SETS) {
      run.poll();
      sides.add(coverOfNextSet(graph, covered, level, sides.size(), random));

      long least = Arrays.stream(covered).min().orElse(0);
      // A list is worth pricing when all vertices are covered 1, 2, 3, 4, 8, 16... times.
      boolean milestone = least > fewest && (least <= 3 || Long.bitCount(least) == 1);
      if (milestone || sides.size() == MOST_SETS) {
        colourings.add(new Partitions.Listed(List.copyOf(sides)));
      }
      fewest = least;
    }
    return colourings;
  }

  /** Grows an independent set, counts its vertices as covered, and returns all the others. */
  private static BitSet coverOfNextSet(
      Graph graph, long[] covered, int[] level, int number, RandomGenerator random) {
    long[] keys = new long[graph.n()];
    for (int v = 0; v < keys.length; v++) {
      // Ties go to alternate breadth-first levels, which finds the sides of a bipartite graph.
      long rank = 2 * covered[v] + (level[v] + number) % 2;
      keys[v] = rank * TIE_BREAKS + random.nextInt(TIE_BREAKS);
    }
    BitSet first = new BitSet();
    for (int v : Ranking.lowest(keys, keys.length, keys.length)) {
      if (!first.get(v)) {
        covered[v]++;
        IntStream.range(graph.firstArc(v), graph.endArc(v)).map(graph::head).forEach(first::set);
      }
    }
    return first;
  }
}
