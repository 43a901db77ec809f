package org.copse.problem.subtree;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.question.Motif;
import org.copse.question.Witness;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/**
 * Grows random trees. A new vertex either lengthens a branch or starts one, and each try draws how
 * eager it is to start them, and whether it heads for vertices with few free neighbours or many.
 */
public final class RandomTreeGrowth implements Engine.Attempt {
  private static final int COMPARED = 4;

  private final SubtreeQuestion question;
  private final Graph graph;
  private final Incumbent incumbent;
  private final Run run;
  private final SplittableRandom random;
  private final int[] roots;
  private final int[] taken;
  private final int[] degree;
  private final IntArrayList vertices = new IntArrayList();
  private final IntArrayList parents = new IntArrayList();

  /**
   * The vertices at which a new one would lengthen a branch, and those where it would start one.
   */
  private final IntArrayList tips = new IntArrayList();

  private final IntArrayList forks = new IntArrayList();
  private final IntIntHashMap uses = new IntIntHashMap();
  private int stamp;
  private long credit;
  private boolean roomy;

  public RandomTreeGrowth(SubtreeQuestion question, Incumbent incumbent, Run run) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    graph = question.graph();
    random = run.random();
    roots =
        IntStream.range(0, graph.n())
            .filter(v -> question.mayBeRoot(v) && graph.degree(v) > 0)
            .toArray();
    taken = new int[graph.n()];
    degree = new int[graph.n()];
  }

  @Override
  public void advance(Meter meter) {
    long budget = meter.takeAll();
    for (credit += budget;
        credit > 0 && roots.length > 0 && question.k() > 1 && !incumbent.closed();
        credit -= 200) {
      if (sprout(roots[random.nextInt(roots.length)])) {
        incumbent.offer("sprouting", new Witness(vertices.toArray(), parents.toArray()));
      }
    }
  }

  private boolean sprout(int root) {
    stamp++;
    List.of(vertices, parents, tips, forks).forEach(IntArrayList::clear);
    uses.clear();
    boolean counted = question.motif() == null;
    int branches = question.leaves() - (graph.directed() ? 1 : 2);
    double eagerness =
        random.nextInt(3)
            * random.nextDouble()
            * (counted ? branches + 1.0 : question.k())
            / question.k();
    roomy = random.nextDouble() < (counted ? 1.5 * branches / question.k() : 0.7);
    add(root, -1);
    while (vertices.size() < question.k()) {
      if (vertices.size() % 1024 == 1) {
        run.poll();
      }
      boolean mayFork = (!counted || branches > 0) && forks.notEmpty();
      boolean mayLengthen =
          (!counted || branches < question.k() - vertices.size()) && tips.notEmpty();
      if (!mayFork && !mayLengthen) {
        return false;
      }
      boolean fork = mayFork && (!mayLengthen || random.nextDouble() < eagerness);
      IntArrayList from = fork ? forks : tips;
      from.swap(
          random.nextInt(4) == 0 || fork ? random.nextInt(from.size()) : from.size() - 1,
          from.size() - 1);
      int u = from.getLast();
      int v = neighbour(u);
      if (v < 0 || !fork) {
        from.removeAtIndex(from.size() - 1);
      }
      if (v >= 0) {
        branches -= fork ? 1 : 0;
        if (!fork) { // The root of an undirected tree is a tip until it has two edges.
          (++degree[u] < 2 && !graph.directed() ? tips : forks).add(u);
        }
        add(v, u);
      }
    }
    return true;
  }

  private void add(int v, int parent) {
    vertices.add(v);
    parents.add(parent);
    taken[v] = stamp;
    degree[v] = parent < 0 ? 0 : 1;
    tips.add(v);
    Motif motif = question.motif();
    if (motif != null) {
      uses.addToValue(motif.colour()[v], 1);
    }
  }

  private boolean isFree(int v) {
    Motif motif = question.motif();
    credit -= 14;
    return taken[v] != stamp
        && (motif == null || uses.get(motif.colour()[v]) < motif.allowedFor(v));
  }

  private int neighbour(int u) {
    int best = -1;
    int bestScore = Integer.MIN_VALUE;
    int offset = random.nextInt(Math.max(1, graph.degree(u)));
    for (int i = 0, compared = 0; i < graph.degree(u) && compared < COMPARED; i++) {
      int v = graph.head(graph.firstArc(u) + (offset + i) % graph.degree(u));
      if (isFree(v)) {
        int ways = 0;
        for (int arc = graph.firstArc(v); arc < graph.endArc(v) && ways < 8; arc++) {
          ways += isFree(graph.head(arc)) ? 1 : 0;
        }
        int score = ways == 0 ? -9 : roomy ? ways + graph.degree(v) : -ways;
        best = score > bestScore ? v : best;
        bestScore = Math.max(bestScore, score);
        compared++;
      }
    }
    return best;
  }
}
