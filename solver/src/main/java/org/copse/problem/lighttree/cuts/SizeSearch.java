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
 * <p>Under budgets that double, one probe asks about the size that would end the search, and
 * another about the middle of the open range, so that both the tree and the bound improve early. A
 * tree that fits is grown and cut down again before anything else is asked.
 */
public final class SizeSearch implements Engine.Attempt {
  private static final long FIRST_BUDGET = 4_000_000;

  private final BudgetQuestion question;
  private final Incumbent incumbent;
  private final Run run;
  private final Engine.Starter<MstQuestion> solver;
  private final Map<Integer, Probe> probes = new HashMap<>();
  private final Prim prim;

  public static Engine<BudgetQuestion> engine() {
    return Engine.of(
        CutSearch.NAME,
        "exact: asks the mst engine whether one more vertex fits",
        true,
        (question, incumbent, run) ->
            new SizeSearch(question, incumbent, run, CutSearch.engine()::start));
  }

  /** Takes the solver for trimmed questions that have a tree. */
  public SizeSearch(
      BudgetQuestion question, Incumbent incumbent, Run run, Engine.Starter<MstQuestion> solver) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    this.solver = solver;
    prim = new Prim(question.graph());
  }

  @Override
  public void advance(Meter meter) {
    incumbent.offer("growing", Witness.single(Math.max(0, question.from())));
    int tooMany = Kruskal.of(question.graph()).edgesWithin(question.budget()) + 2;
    ask(tooMany, 0);
    for (long budget = FIRST_BUDGET + 200 * question.graph().size(); !incumbent.closed(); ) {
      int needed = (int) (1 - incumbent.target());
      int middle = (int) ((needed - incumbent.lower() + 1) / 2);
      probes.keySet().removeIf(k -> k != needed && k != middle);
      boolean settled = ask(middle, budget) || (!incumbent.closed() && ask(needed, budget));
      budget = settled ? budget : Math.min(Run.UNLIMITED, 2 * budget);
    }
  }

  /** Works on whether k vertices fit, and returns whether that is now known. */
  private boolean ask(int k, long budget) {
    Probe probe = probes.computeIfAbsent(k, this::probe);
    probe.advance(budget);
    Incumbent.State state = probe.incumbent().state();
    if (state.upper() != Question.NONE) {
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
    for (int before = 0;
        vertices.length > before && vertices.length < Subtrees.MOST_FOR_ALL_SIZES; ) {
      before = vertices.length;
      Tree around =
          prim.span(
              prim.extend(vertices, before + before / 2 + 4, prim.byWeight()), prim.byWeight());
      Tree tree =
          Subtrees.largest(around, question.budget(), question.from() != Question.FREE, run);
      incumbent.offer(finder, tree.witness());
      vertices = tree.vertices();
    }
  }
}
