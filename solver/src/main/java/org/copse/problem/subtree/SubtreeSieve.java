package org.copse.problem.subtree;

import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.copse.graph.Graph;
import org.copse.method.sieve.LabelledSieve;
import org.copse.method.sieve.SchwartzZippel;
import org.copse.method.sieve.TreeSelfReduction;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Prover;
import org.copse.question.Question;
import org.copse.question.Witness;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * The {@link LabelledSieve} for leaves and motifs, over {@link BranchingWalks}. A hit names a root,
 * and {@link TreeSelfReduction} finds the tree from there. It takes O*(2^k) time and polynomial
 * space.
 */
record SubtreeSieve(SubtreeQuestion question, Incumbent incumbent, Run run)
    implements Engine.Attempt {
  static Engine<SubtreeQuestion> engine() {
    return Engine.of(
        LabelledSieve.NAME, "algebraic, O*(2^k), over branching walks", false, SubtreeSieve::new);
  }

  /** In a motif the label part has degree 2k in the coefficients, on top of the joins' k. */
  private int runs() {
    int degree = (question.motif() == null ? 1 : 3) * question.k();
    return SchwartzZippel.runs(run.risk().bits(), degree);
  }

  @Override
  public double cost() {
    return LabelledSieve.cost(question.k(), BranchingWalks.gates(question), runs());
  }

  @Override
  public void advance(Meter meter) {
    RandomGenerator random = run.random();
    OptionalLong root = BranchingWalks.of(question, run).run(random, runs());
    if (root.isPresent()) {
      incumbent.offer(LabelledSieve.NAME, treeFrom((int) root.getAsLong(), random));
    } else {
      Prover prover = BranchingWalks.prover(question, run);
      incumbent.claim(
          new Claim(LabelledSieve.NAME, Question.NONE, run.risk().stated(), null, prover));
    }
  }

  private Witness treeFrom(int root, RandomGenerator random) {
    SubtreeQuestion rooted = question.rootedAt(root);
    Predicate<Graph> holds =
        graph -> BranchingWalks.of(rooted.on(graph), run).run(random).isPresent();
    return TreeSelfReduction.toTree(question.graph(), question.k(), root, holds);
  }
}
