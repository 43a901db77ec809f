package org.copse.problem.subtree;

import java.util.Optional;
import org.copse.method.partition.NarrowSieve;
import org.copse.method.partition.NarrowTreeSearch;
import org.copse.method.partition.TreeModel;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Prover;
import org.copse.question.Question;
import org.copse.question.Witness;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * The {@link NarrowSieve} for a tree with so many leaves. A proof cannot rest on a random
 * partition, so its "no" is proved by the plain sieve's sum-check.
 */
final class NarrowLeavesSieve implements Engine.Attempt {
  private final SubtreeQuestion question;
  private final Incumbent incumbent;
  private final Run run;
  private final NarrowTreeSearch search;

  private NarrowLeavesSieve(SubtreeQuestion question, Incumbent incumbent, Run run) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    TreeModel model =
        new TreeModel(question.graph(), question.k(), question.leaves(), question.roots());
    search = new NarrowTreeSearch(model, run.risk().bits(), run);
  }

  static Engine<SubtreeQuestion> engine() {
    return Engine.undirected(
        NarrowSieve.NAME, "algebraic, undirected, O*(1.657^k 2^(l/2))", NarrowLeavesSieve::start);
  }

  private static Engine.Attempt start(SubtreeQuestion question, Incumbent incumbent, Run run) {
    NarrowLeavesSieve sieve = new NarrowLeavesSieve(question, incumbent, run);
    return NarrowSieve.planningLate(sieve.search.leastCost(), sieve);
  }

  @Override
  public double cost() {
    return search.cost(run.risk().bits());
  }

  @Override
  public void advance(Meter meter) {
    Optional<Witness> tree = search.find(question.graph(), run.risk().bits());
    if (tree.isPresent()) {
      incumbent.offer(NarrowSieve.NAME, tree.get());
    } else {
      Prover prover = BranchingWalks.prover(question, run);
      incumbent.claim(
          new Claim(NarrowSieve.NAME, Question.NONE, run.risk().stated(), null, prover));
    }
  }
}
