package org.copse.problem.spanning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copse.graph.Graph;
import org.copse.portfolio.Cases;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.problem.pattern.PatternQuestion;
import org.copse.problem.subtree.SubtreeQuestion;
import org.copse.question.Proof;
import org.copse.question.Shape;
import org.copse.question.Witness;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The reductions of Cohen et al. and of Björklund et al.: a spanning tree with k internal vertices
 * exists if and only if some tree with k internal vertices and at most k leaves does, and any such
 * tree extends to a spanning one.
 */
public final class SmallTrees {
  private static final Proof RULE = Proof.of("sizes");

  private SmallTrees() {}

  /** Asks for each number of leaves in turn. The question must have roots, and k of at least 1. */
  public static Engine.Attempt bySize(
      InternalQuestion question,
      Engine.Starter<SubtreeQuestion> solver,
      Incumbent incumbent,
      Run run) {
    Stream<Cases.Case> cases =
        question.smallTrees().stream()
            .map(
                small ->
                    Cases.Case.of(
                        small, solver, tree -> extended(question.graph(), tree, List.of()), run));
    return new Cases("counting", RULE, cases.iterator(), incumbent, run);
  }

  /** Asks for each of Cohen et al.'s minimal k-trees in turn. */
  public static Engine.Attempt byShape(
      InternalQuestion question,
      Engine.Starter<PatternQuestion> solver,
      Incumbent incumbent,
      Run run) {
    Graph graph = question.graph();
    BitSet roots = graph.directed() ? question.roots() : new BitSet();
    Stream<Cases.Case> cases =
        Stream.iterate(
                IntStream.range(0, question.k()).toArray(),
                levels -> levels.length > 0,
                SmallTrees::nextLevels)
            .map(levels -> withLeaves(levels, graph.directed()))
            .filter(shape -> shape.k() <= graph.n())
            .map(
                shape ->
                    Cases.Case.of(
                        new PatternQuestion(graph, shape, roots, new BitSet()),
                        solver,
                        copy -> extended(graph, asTree(shape, copy), List.of()),
                        run));
    // With no shape that fits, there is no size either, and the rule alone is the proof.
    return new Cases("counting", RULE, cases.iterator(), incumbent, run);
  }

  /**
   * Beyer and Hedetniemi's successor among the rooted trees, as depths in preorder; empty at the
   * end.
   */
  static int[] nextLevels(int[] levels) {
    int last = levels.length - 1;
    while (last > 0 && levels[last] == 1) {
      last--;
    }
    if (last <= 0) {
      return new int[0];
    }
    int parent = last;
    while (levels[parent] >= levels[last]) {
      parent--;
    }
    int[] next = levels.clone();
    for (int i = last; i < next.length; i++) {
      next[i] = next[i - (last - parent)];
    }
    return next;
  }

  /** Gives each node as many new leaves as it needs to be internal. */
  private static Shape withLeaves(int[] levels, boolean directed) {
    IntArrayList tails = new IntArrayList();
    int[] lastAtLevel = new int[levels.length];
    int[] missing = new int[levels.length];
    Arrays.fill(missing, 1);
    missing[0] = directed ? 1 : 2;
    for (int node = 1; node < levels.length; node++) {
      tails.add(lastAtLevel[levels[node] - 1]);
      missing[tails.getLast()]--;
      lastAtLevel[levels[node]] = node;
    }
    for (int node = 0; node < levels.length; node++) {
      for (int i = 0; i < missing[node]; i++) {
        tails.add(node);
      }
    }
    return new Shape(tails.toArray(), IntStream.rangeClosed(1, tails.size()).toArray());
  }

  private static Witness asTree(Shape shape, Witness copy) {
    int[] image = copy.vertices();
    return new Witness(
        image,
        IntStream.range(0, image.length)
            .map(i -> i == 0 ? -1 : image[shape.tails()[i - 1]])
            .toArray());
  }

  /**
   * Extends a tree to all that it reaches. The first end of a matched edge to be reached takes the
   * other as its child, and so becomes internal.
   */
  static Witness extended(Graph graph, Witness tree, List<int[]> matching) {
    int[] mate = new int[graph.n()];
    Arrays.fill(mate, -1);
    for (int[] edge : matching) {
      mate[edge[0]] = edge[1];
      mate[edge[1]] = edge[0];
    }
    IntArrayList vertices = IntArrayList.newListWith(tree.vertices().clone());
    IntArrayList parents = IntArrayList.newListWith(tree.parents().clone());
    BitSet seen = new BitSet();
    vertices.forEach(seen::set);
    for (int i = 0; i < vertices.size(); i++) {
      int u = vertices.get(i);
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        int above = u;
        for (int v = graph.head(arc); v >= 0 && !seen.get(v); v = mate[v]) {
          seen.set(v);
          vertices.add(v);
          parents.add(above);
          above = v;
        }
      }
    }
    return new Witness(vertices.toArray(), parents.toArray());
  }
}
