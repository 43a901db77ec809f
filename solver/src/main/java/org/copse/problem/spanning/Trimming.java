package org.copse.problem.spanning;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.method.partition.NarrowSieves;
import org.copse.method.partition.Views;
import org.copse.method.sieve.Sieves;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.problem.subtree.NarrowTreeSearch;
import org.copse.problem.subtree.SubtreeQuestion;
import org.copse.question.Question;
import org.copse.question.Witness;
import org.copse.run.Run;

/**
 * Strategy B of Björklund et al., which keeps the narrow sieve under 2^n for k near n.
 *
 * <p>A smallest witness with many leaves has twigs of two vertices. Without them it is a smaller
 * tree with fewer leaves, and they are a matching. So the vertices are split at random, a maximum
 * matching is taken on one side, and the sieve looks for the smaller tree on the other.
 */
public final class Trimming {
  private final SubtreeQuestion question;
  private final Run run;
  private final int twigs;
  private final double share;
  private final NarrowTreeSearch trimmed;

  private Trimming(SubtreeQuestion question, int twigs, Run run) {
    this.question = question;
    this.twigs = twigs;
    this.run = run;
    share = 2.0 * twigs / question.k();
    trimmed =
        new NarrowTreeSearch(
            new SubtreeQuestion(
                question.graph(),
                question.k() - 2 * twigs,
                question.leaves() - twigs,
                new BitSet(),
                null),
            1,
            run);
  }

  /**
   * Starts the cheaper of the paper's two strategies on one size of the smallest witness. What it
   * finds has enough internal vertices, but need not be of that size.
   */
  public static Engine.Attempt start(SubtreeQuestion question, Incumbent incumbent, Run run) {
    Engine.Attempt direct = NarrowSieves.forLeaves().start(question, incumbent, run);
    int internal = question.k() - question.leaves();
    int twigs = 0;
    while (internal - twigs > 2 && 2 * (question.leaves() - twigs - 1) > internal - twigs) {
      twigs++;
    }
    if (twigs == 0) {
      return direct;
    }
    double bits = run.risk().bits();
    Trimming trimming = new Trimming(question, twigs, run);
    double cost = trimming.tries() * (trimming.trimmed.cost(1) + 500.0 * question.graph().size());
    return cost >= new NarrowTreeSearch(question, bits, run).cost(bits)
        ? direct
        : Engine.Attempt.priced(cost, meter -> trimming.search(incumbent));
  }

  /** A try needs the right split, and then a search that succeeds half the time. */
  private double tries() {
    double right = Math.pow(share, 2 * twigs) * Math.pow(1 - share, question.k() - 2 * twigs);
    return Math.ceil(run.risk().bits() * Math.log(2) / (right / 2));
  }

  private void search(Incumbent incumbent) {
    Graph graph = question.graph();
    SplittableRandom random = run.random();
    run.log("narrow-sieve: " + twigs + " twigs by matching");
    for (long round = 0; round < tries(); round++) {
      run.poll();
      BitSet matched = new BitSet();
      IntStream.range(0, graph.n()).forEach(v -> matched.set(v, random.nextDouble() < share));
      List<int[]> matching = Views.matching(graph.withArcsAmong(matched::get));
      Optional<Witness> tree =
          matching.size() < twigs
              ? Optional.empty()
              : trimmed.find(graph.withArcsAmong(v -> !matched.get(v)), 1);
      if (tree.isPresent()) {
        incumbent.offer(NarrowSieves.NAME, SmallTrees.extended(graph, tree.get(), matching));
        return;
      }
    }
    incumbent.claim(
        new Claim(
            NarrowSieves.NAME,
            Question.NONE,
            run.risk().stated(),
            null,
            Sieves.prover(question, run)));
  }
}
