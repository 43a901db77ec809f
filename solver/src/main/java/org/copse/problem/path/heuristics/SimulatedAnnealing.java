package org.copse.problem.path.heuristics;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * Makes a path lighter by simulated annealing, at any size. A move keeps k vertices: the path
 * slides along an edge at a free end, swaps a stretch for another, or reverses one.
 */
public final class SimulatedAnnealing {
  private static final String NAME = "annealing";
  private static final int LONGEST_STRETCH = 6;

  private final PathQuestion question;
  private final Graph graph;
  private final SplittableRandom random;
  private final int k;

  /** The path, from {@code start} on, in a ring that lets it slide. */
  private final int[] ring;

  /** Each vertex's index in the ring, or -1. */
  private final int[] index;

  private final int[] stretch = new int[LONGEST_STRETCH];
  private int start;
  private long weight;
  private double temperature;
  private long spent;

  private SimulatedAnnealing(PathQuestion question, int[] path, Run run) {
    this.question = question;
    graph = question.graph();
    random = run.random();
    k = path.length;
    ring = path.clone();
    index = new int[graph.n()];
    Arrays.fill(index, -1);
    for (int i = 0; i < k; i++) {
      index[ring[i]] = i;
    }
    weight = graph.weigh(path);
  }

  /** Returns the attempt that cools once in each turn, from the best path on the incumbent. */
  public static Engine.Attempt start(PathQuestion question, Incumbent incumbent, Run run) {
    return new Engine.Attempt() {
      @Override
      public void advance(Meter meter) {
        long budget = meter.takeAll();
        improve(question, incumbent.state().witness().vertices(), incumbent, budget, run);
      }

      @Override
      public double cost() {
        return incumbent.hasWitness() ? 0 : Double.POSITIVE_INFINITY;
      }
    };
  }

  private static void improve(
      PathQuestion question, int[] path, Incumbent incumbent, long budget, Run run) {
    if (path.length < 2) {
      return;
    }
    SimulatedAnnealing chain = new SimulatedAnnealing(question, path, run);
    double hottest = chain.weight / (path.length - 1.0) - (double) question.graph().minWeight();
    hottest *= Math.scalb(1.0, -chain.random.nextInt(4));
    long batch = 2000 + 60L * path.length;
    while (chain.spent < budget) {
      run.poll();
      chain.temperature = hottest * Math.pow(0.05, (double) chain.spent / budget);
      for (long until = chain.spent + Math.min(batch, 2_000_000); chain.spent < until; ) {
        chain.move();
      }
      if (chain.weight < incumbent.upper()) {
        incumbent.offer(NAME, IntStream.range(0, path.length).map(chain::at).toArray());
        chain.spent += 30L * path.length;
      }
    }
  }

  private void move() {
    spent += 110;
    switch (random.nextInt(4)) {
      case 0 -> slide(random.nextBoolean());
      case 1 -> reverse();
      default -> replace();
    }
  }

  private void slide(boolean forwards) {
    if (question.from() != Question.FREE || question.to() != Question.FREE) {
      regrowEnd(forwards);
      return;
    }
    int end = at(forwards ? k - 1 : 0);
    int v = neighbour(forwards ? graph : graph.reversed(), end);
    if (v >= 0 && index[v] < 0) {
      long gained =
          forwards ? arc(end, v) - arc(at(0), at(1)) : arc(v, end) - arc(at(k - 2), at(k - 1));
      if (accept(gained)) {
        start = (start + (forwards ? 1 : k - 1)) % k;
        index[at(forwards ? k - 1 : 0)] = -1;
        put(forwards ? k - 1 : 0, v);
      }
    }
  }

  private void regrowEnd(boolean last) {
    int position = last ? k - 1 : 0;
    int inner = at(last ? k - 2 : 1);
    int v = neighbour(last ? graph : graph.reversed(), inner);
    if (index[v] < 0 && question.allows(position, v)) {
      int old = at(position);
      if (accept(last ? arc(inner, v) - arc(inner, old) : arc(v, inner) - arc(old, inner))) {
        index[old] = -1;
        put(position, v);
      }
    }
  }

  /** Walks off the path and rejoins it after as many vertices. */
  private void replace() {
    int before = random.nextInt(k - 1);
    long change = 0;
    int v = at(before);
    for (int count = 1; count <= LONGEST_STRETCH && before + count < k - 1; count++) {
      int u = neighbour(graph, v);
      if (u < 0 || index[u] >= 0 || Ints.indexOf(Arrays.copyOf(stretch, count - 1), u) >= 0) {
        return;
      }
      stretch[count - 1] = u;
      int old = at(before + count);
      int after = at(before + count + 1);
      change += arc(v, u) - arc(at(before + count - 1), old);
      spent += 70;
      if (graph.arc(u, after) >= 0 && accept(change + arc(u, after) - arc(old, after))) {
        for (int i = 1; i <= count; i++) {
          index[at(before + i)] = -1;
          put(before + i, stretch[i - 1]);
        }
        return;
      }
      v = u;
    }
  }

  /** Joins a vertex to a later neighbour and reverses what lay between: 2-opt, or a rotation. */
  private void reverse() {
    int i = random.nextInt(k - 1);
    int v = neighbour(graph, at(i));
    int j = index[v] < 0 ? -1 : (index[v] - start + k) % k;
    if (graph.directed() || j <= i + 1) {
      return;
    }
    boolean last = j == k - 1;
    if (last ? question.to() != Question.FREE : graph.arc(at(i + 1), at(j + 1)) < 0) {
      return;
    }
    long change = arc(at(i), v) - arc(at(i), at(i + 1));
    if (accept(last ? change : change + arc(at(i + 1), at(j + 1)) - arc(v, at(j + 1)))) {
      spent += 8L * (j - i);
      for (int low = i + 1, high = j; low < high; low++, high--) {
        int swapped = at(low);
        put(low, at(high));
        put(high, swapped);
      }
    }
  }

  private boolean accept(long change) {
    boolean accepted = change <= 0 || random.nextDouble() < Math.exp(-change / temperature);
    weight += accepted ? change : 0;
    return accepted;
  }

  private int neighbour(Graph of, int v) {
    return of.degree(v) == 0 ? -1 : of.head(of.firstArc(v) + random.nextInt(of.degree(v)));
  }

  private long arc(int u, int v) {
    return graph.weight(graph.arc(u, v));
  }

  private int at(int position) {
    return ring[(start + position) % k];
  }

  private void put(int position, int v) {
    index[v] = (start + position) % k;
    ring[index[v]] = v;
  }
}
