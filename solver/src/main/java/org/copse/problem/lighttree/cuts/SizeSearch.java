package org.copse.problem.lighttree.cuts;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.copse.graph.Kruskal;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Probe;
import org.copse.problem.lighttree.BudgetQuestion;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.problem.lighttree.Prim;
import org.copse.problem.lighttree.Subtrees;
import org.copse.problem.lighttree.Tree;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.question.Witness;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * Finds the largest tree within a budget by asking whether k vertices fit.
 *
 * <p>Weights are not negative, so a size fits if a larger one does. Two probes take turns: one asks
 * about the size that would end the search, and the other about one inside the open range, so that
 * both the tree and the bound improve early. A probe's tree is grown and cut down again before
 * anything else is asked.
 */
public final class SizeSearch implements Engine.Attempt {
  /** Long enough to keep many threads busy, and short enough not to starve the other probe. */
  private static final long LONGEST_TURN = 250_000_000;

  /** A tree grows by half and by so many vertices more, so that small ones grow too. */
  private static final int SPARE_VERTICES = 4;

  /** The tree is seldom far from the best, so the middle lies at most one such part above it. */
  private static final int NEAR_PARTS = 25;

  /**
   * What a new probe costs for each vertex and arc, whatever its turn. The middle gets as much, or
   * a tree that grows vertex by vertex in a large graph would starve it.
   */
  private static final long START_WORK = 10_000;

  private final BudgetQuestion question;
  private final Incumbent incumbent;
  private final Run run;
  private final Engine.Starter<MstQuestion> solver;
  private final Map<Integer, Probe> probes = new HashMap<>();
  private final Prim prim;
  private boolean started;

  /** The larger size that is asked about. It stays while it is open, so no work on it is lost. */
  private int middle;

  /** The work that the middle gets before one more vertex is asked about again. */
  private long owedToMiddle;

  public static Engine<BudgetQuestion> engine() {
    return Engine.of(
        TreeCuts.NAME,
        "exact: asks the mst engine whether one more vertex fits",
        true,
        asking(TreeCuts::start));
  }

  /** Returns the search that asks this solver its questions, which are trimmed and have a tree. */
  public static Engine.Starter<BudgetQuestion> asking(Engine.Starter<MstQuestion> solver) {
    return (question, incumbent, run) -> new SizeSearch(question, incumbent, run, solver);
  }

  private SizeSearch(
      BudgetQuestion question, Incumbent incumbent, Run run, Engine.Starter<MstQuestion> solver) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    this.solver = solver;
    prim = new Prim(question.graph());
  }

  @Override
  public void advance(Meter meter) {
    if (!started) {
      started = true;
      incumbent.offer("growing", Witness.single(Math.max(0, question.from())));
      int tooMany = Kruskal.of(question.graph()).edgesWithin(question.budget()) + 2;
      ask(tooMany, 0, meter);
    }
    long turn = Math.min(LONGEST_TURN, meter.credit() / 2 + 1);
    while (meter.hasCredit() && !incumbent.closed()) {
      int needed = (int) (1 - incumbent.target());
      if (middle <= needed || middle > -incumbent.lower()) {
        middle = chooseMiddle(needed);
      }
      probes.keySet().removeIf(k -> k != needed && k != middle);
      boolean settled = ask(middle, turn, meter);
      owedToMiddle = settled ? 0 : Math.max(0, owedToMiddle - turn);
      if (!settled && owedToMiddle == 0 && !incumbent.closed()) {
        owedToMiddle = probes.containsKey(needed) ? 0 : START_WORK * question.graph().size();
        ask(needed, turn, meter);
      }
    }
  }

  private int chooseMiddle(int needed) {
    long half = (needed - incumbent.lower() + 1) / 2;
    return (int) Math.min(half, (long) needed + needed / NEAR_PARTS + SPARE_VERTICES);
  }

  /**
   * Works on whether k vertices fit, and returns whether that is now known.
   *
   * <p>A turn that settles its question is not charged. A portfolio does not tell how little of the
   * turn it needed, and charging all would make the caller's rounds grow with the number of easy
   * questions. Each such turn in the middle halves the range or grows the tree by a fixed share, so
   * there are only O(log n) in a row.
   */
  private boolean ask(int k, long turn, Meter meter) {
    Probe probe = probes.computeIfAbsent(k, this::probe);
    long before = probe.incumbent().upper();
    probe.advance(turn);
    if (!probe.incumbent().closed()) {
      meter.charge(turn);
    }
    Incumbent.State state = probe.incumbent().state();
    if (state.upper() < before) {
      fill(state.finder(), state.witness());
    }
    if (state.proved().limit() > question.budget()) {
      Claim claim = state.proved();
      incumbent.claim(Claim.proved(claim.source(), 1L - k, requireNonNull(claim.proof())));
    }
    return probe.incumbent().closed();
  }

  private Probe probe(int k) {
    MstQuestion whole = question.ofSize(k);
    Incumbent own = Incumbent.deciding(whole, question.budget() + 1, run);
    Reduction<MstQuestion> trimmed = whole.trimmed();
    Incumbent view = own.through(trimmed);
    view.claim(trimmed.question().forestBound());
    return new Probe(own, own.closed() ? meter -> {} : solver.start(trimmed.question(), view, run));
  }

  /** Offers the largest tree within the budget that lies in or near this one. */
  private void fill(String finder, Witness witness) {
    int[] vertices = witness.vertices();
    if (witness.weight(question.graph()) <= question.budget()) {
      incumbent.offer(finder, witness);
    }
    int before = 0;
    while (vertices.length > before && vertices.length < Subtrees.MOST_FOR_ALL_SIZES) {
      before = vertices.length;
      Tree around =
          prim.span(
              prim.extend(vertices, before + before / 2 + SPARE_VERTICES, prim.byWeight()),
              prim.byWeight());
      Tree tree =
          Subtrees.largest(around, question.budget(), question.from() != Question.FREE, run);
      incumbent.offer(finder, tree.witness());
      vertices = tree.vertices();
    }
  }
}
