package org.copse.problem.lighttree.cuts;

import java.util.List;
import org.copse.method.relaxation.BranchAndBound;
import org.copse.method.relaxation.BranchAndCut;
import org.copse.method.relaxation.Subproblem;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.problem.lighttree.Prim;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.run.Run;

/**
 * The exact engine for the lightest tree on k vertices: branch and cut on the directed cut
 * formulation of Chimani, Kandyba, Ljubić and Mutzel, branching on vertices.
 *
 * <p>Unlike theirs, it solves no linear program to the end. A {@link CutRelaxation} improves its
 * multipliers by first-order steps, and a {@link DualBound} rounds them to whole numbers, so
 * nothing rests on floating point. Their reduced costs delete most edges, after which a round of a
 * {@link TreeNode} is cheap. The tree with the multipliers at its leaves is the proof. The worst
 * case is 2^n nodes.
 *
 * <p>On a large graph those steps are too slow, so {@link AscentNode}s come first. They find
 * multipliers for the same cuts by dual ascent, and leave only the regions that are worth them.
 */
public final class TreeCuts {
  public static final String NAME = BranchAndCut.NAME;

  /** A released name for the same engine. */
  private static final String OTHER_NAME = "branch-and-bound";

  private TreeCuts() {}

  public static Engine<MstQuestion> engine() {
    return Engine.of(
        NAME,
        "exact: directed cut bounds, reduced-cost fixing and branching on vertices",
        true,
        TreeCuts::start);
  }

  /** Returns this engine, or one that is built on it, under its other name. */
  public static <Q extends Question> Engine<Q> underOtherName(Engine<Q> engine) {
    return Engine.of(OTHER_NAME, "another name for " + NAME, true, engine.starter());
  }

  /** Prepares to solve a trimmed question that has a tree. */
  public static BranchAndBound start(MstQuestion question, Incumbent incumbent, Run run) {
    return new BranchAndBound(NAME, new Root(question, incumbent, run), incumbent, run);
  }

  /** Offers the tree that Prim's rule grows in a trimmed question that has one. */
  static void offerGreedyTree(MstQuestion question, Incumbent incumbent) {
    Prim prim = new Prim(question.graph());
    incumbent.offer(NAME, prim.grow(question.anyRoot(), question.k(), prim.byWeight()).witness());
  }

  /** The whole question, which gives way at once to the part that a lighter tree can use. */
  private record Root(MstQuestion question, Incumbent incumbent, Run run) implements Subproblem {
    @Override
    public Round round(int worker) {
      if (!incumbent.hasWitness()) { // Without a limit, there is nothing to compare a bound with.
        offerGreedyTree(question, incumbent);
      }
      long limit = Math.max(1, incumbent.target());
      Reduction<MstQuestion> part = DistanceReduction.under(question, limit);
      Place place = new Place(part.originalVertices(), incumbent, run);
      Subproblem child = AscentNode.first(part.question(), place);
      return Round.unproved(0).dividing(part.steps(), limit, List.of(child));
    }

    @Override
    public double estimate() {
      return 0;
    }

    @Override
    public long bytes() {
      return 0;
    }
  }
}
