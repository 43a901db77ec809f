package org.copse.problem.subtree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copse.graph.Components;
import org.copse.graph.Graph;
import org.copse.question.Motif;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/**
 * Deletes the edges of the components that cannot hold a tree, and narrows the root of a motif. The
 * vertices keep their numbers.
 */
public final class SubtreePresolve {
  private SubtreePresolve() {}

  public static Reduction<SubtreeQuestion> reduce(SubtreeQuestion question) {
    Reduction<SubtreeQuestion> rooted = rootInRareColour(question);
    return rooted.then(components(rooted.question()));
  }

  /**
   * Of the colours that a motif cannot do without, the one with the fewest edges holds the root.
   * Every witness has a vertex of that colour, and an undirected tree can hang from any vertex.
   */
  private static Reduction<SubtreeQuestion> rootInRareColour(SubtreeQuestion question) {
    Motif motif = question.motif();
    if (motif == null || !question.roots().isEmpty()) {
      return Reduction.none(question);
    }
    int[] colour = motif.colour();
    int[] uses = new int[motif.allowed().length];
    long[] edges = new long[uses.length];
    for (int v = 0; v < colour.length; v++) {
      uses[colour[v]] = Math.min(uses[colour[v]] + 1, motif.allowedFor(v));
      edges[colour[v]] += question.graph().degree(v);
    }
    int spare = Arrays.stream(uses).sum() - question.k();
    Optional<Integer> rarest =
        IntStream.range(0, colour.length)
            .filter(v -> uses[colour[v]] > spare)
            .boxed()
            .min(Comparator.comparingLong(v -> edges[colour[v]]));
    if (rarest.isEmpty()) {
      return Reduction.none(question);
    }
    BitSet roots = new BitSet();
    IntStream.range(0, colour.length)
        .filter(v -> colour[v] == colour[rarest.get()])
        .forEach(roots::set);
    SubtreeQuestion rest = new SubtreeQuestion(question.graph(), question.k(), 0, roots, motif);
    return Reduction.toSubgraph(
        rest, v -> v, Proof.of("needs " + (rarest.get() + 1)), Question.NONE);
  }

  /**
   * For a motif, the edges at forbidden colours go first, and a colour counts only as often as
   * allowed.
   */
  private static Reduction<SubtreeQuestion> components(SubtreeQuestion question) {
    Motif motif = question.motif();
    Graph usable =
        motif == null
            ? question.graph()
            : question.graph().withArcsAmong(v -> motif.allowedFor(v) > 0);
    int[] label = Components.of(usable).label();
    int[] capacity = new int[label.length];
    BitSet rooted = new BitSet();
    LongIntHashMap uses = new LongIntHashMap();
    for (int v = 0; v < label.length; v++) {
      boolean counts =
          motif == null
              || uses.addToValue((long) label[v] << 32 | motif.colour()[v], 1)
                  <= motif.allowedFor(v);
      capacity[label[v]] += counts ? 1 : 0;
      if (question.mayBeRoot(v)) {
        rooted.set(label[v]);
      }
    }
    SubtreeQuestion rest =
        question.on(
            usable.withArcsAmong(v -> capacity[label[v]] >= question.k() && rooted.get(label[v])));
    return rest.graph().arcCount() == question.graph().arcCount()
        ? Reduction.none(question)
        : Reduction.toSubgraph(rest, v -> v, Proof.of("components"), Question.NONE);
  }
}
