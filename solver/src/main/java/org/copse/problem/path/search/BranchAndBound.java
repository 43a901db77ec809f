package org.copse.problem.path.search;

import java.util.Arrays;
import java.util.Optional;
import org.copse.graph.DecimalWeights;
import org.copse.graph.Graph;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.problem.path.PathQuestion;
import org.copse.problem.path.walks.ArcElimination;
import org.copse.problem.path.walks.NgSets;
import org.copse.problem.path.walks.WalkTable;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first search, pruned by the lightest walk that could finish the path.
 *
 * <p>On real networks that bound is weak only around a few light cycles. So the engine takes turns:
 * it teaches the walks to remember the cycles that the lightest of them use, deletes the arcs that
 * no light walk needs, and searches under a rising limit for about as long as a table took. The
 * worst case is n^k; its strength is that the search, once whole, is its own proof.
 */
public final class BranchAndBound implements Engine.Attempt {
  static final String NAME = "branch-and-bound";
  private static final long FIRST_SEARCH = 600_000;
  private static final int WALKS_PER_LESSON = 100;
  private static final int SHORT_SIGHT = 6;
  private static final int ROUNDS_BETWEEN_PRUNINGS = 4;

  private final Run run;
  private PathQuestion question;
  private Incumbent incumbent;
  private NgSets memory;
  private @Nullable WalkTable walks;
  private boolean streamed;
  private int largestSet = 8;
  private int roundsSincePruning = ROUNDS_BETWEEN_PRUNINGS;
  private long searchBudget = FIRST_SEARCH;

  /** How far above the bound the next search puts its limit. */
  private long step;

  /** The budget received and not yet spent; negative after an overrun. */
  private long credit;

  public static Engine<PathQuestion> engine() {
    return Engine.of(
        NAME,
        "pruned search with walk bounds; the workhorse on weighted and sparse graphs",
        true,
        BranchAndBound::new);
  }

  private BranchAndBound(PathQuestion question, Incumbent incumbent, Run run) {
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    memory = NgSets.none(question.graph().n());
  }

  @Override
  public void advance(Meter meter) {
    long budget = meter.takeAll();
    credit = Math.min(Run.UNLIMITED, credit + budget);
    while (credit > 0 && !incumbent.closed()) {
      if (walks == null && worthATable()) {
        tabulate();
      } else if (walks == null && worthStreaming()) {
        stream();
      } else {
        round();
      }
    }
  }

  /** Without weights a table only finds dead ends, so a plain search goes first. */
  private boolean worthATable() {
    return WalkTable.fits(question, memory, run)
        && (!question.graph().uniform() || 4 * searchBudget >= WalkTable.cost(question, memory));
  }

  private void tabulate() {
    walks = null; // Make room first.
    WalkTable table = new WalkTable(question, memory, run);
    walks = table;
    credit -= WalkTable.cost(question, memory);
    incumbent.claim(Claim.proved(NAME, table.lowest(), PathSearch.replay(0, false, table)));
    table.lightestWalks(1, incumbent.upper()).forEach(this::offerIfSimple);
  }

  private boolean worthStreaming() {
    return !streamed
        && 16 * searchBudget >= WalkTable.cost(question, memory)
        && !WalkTable.fits(question, memory, run);
  }

  /** Without room for a table, the lightest walk is still a bound, and exact if it is a path. */
  private void stream() {
    streamed = true;
    Optional<WalkTable.Walk> walk = WalkTable.lightestInLittleSpace(question, run);
    if (walk.isPresent()) {
      credit -= 2 * WalkTable.cost(question, memory);
      offerIfSimple(walk.get().vertices());
      Proof proof = Proof.of("walks " + WalkTable.work(question, memory));
      incumbent.claim(Claim.proved(NAME, walk.get().weight(), proof));
    }
  }

  private void offerIfSimple(int[] walk) {
    if (Arrays.stream(walk).distinct().count() == question.k()) {
      incumbent.offer(NAME, walk);
    }
  }

  private void round() {
    WalkTable table = walks;
    if (table == null || question.graph().uniform()) {
      search(incumbent.target(), searchBudget, !incumbent.hasWitness());
      if (!question.graph().uniform() && !incumbent.closed()) {
        beamWithShortSight();
      }
      searchBudget *= 2;
      return;
    }
    searchBudget = Math.max(searchBudget, WalkTable.cost(question, memory) / 2);
    beam(table, searchBudget / 2);
    if (!incumbent.hasWitness()) {
      search(Question.NONE, searchBudget, true);
    }
    rise();
    if (!incumbent.closed()) {
      strengthen(table);
    }
  }

  private void beam(WalkTable guide, long budget) {
    new BeamSearch(question, guide)
        .search(BeamSearch.width(question, budget), incumbent.upper(), run)
        .ifPresent(path -> incumbent.offer(NAME, path));
    credit -= budget;
  }

  /** Where no whole table fits, one for a few steps still steers a beam to light paths. */
  private void beamWithShortSight() {
    PathQuestion near = new PathQuestion(question.graph(), Math.min(question.k(), SHORT_SIGHT));
    if (question.to() == Question.FREE
        && 4 * searchBudget > WalkTable.cost(near, memory)
        && WalkTable.fits(near, memory, run)) {
      credit -= WalkTable.cost(near, memory);
      beam(new WalkTable(near, memory, run), 8 * searchBudget);
    }
  }

  /** Searches under ever higher limits while that is quick. Each whole search proves a bound. */
  private void rise() {
    long left = credit - searchBudget;
    while (!incumbent.closed() && credit > left) {
      long span = incumbent.hasWitness() ? incumbent.target() - incumbent.lower() : spread();
      step = Math.min(span, step == 0 ? span / 4 + 1 : step);
      long limit = Math.min(DecimalWeights.LARGEST_SUM - step, incumbent.lower()) + step;
      if (limit <= incumbent.lower()) {
        return;
      }
      boolean whole = search(limit, credit - left, 2L * question.k() > question.graph().n());
      step = whole ? Math.min(step, span / 2) * 2 + 1 : step / 2 + 1;
    }
  }

  private long spread() {
    return question.graph().maxWeight() - question.graph().minWeight();
  }

  private boolean search(long limit, long budget, boolean floods) {
    PathSearch.Finder finder =
        (path, weight) -> {
          incumbent.offer(NAME, path);
          return incumbent.closed() ? PathSearch.Finder.STOP : incumbent.target();
        };
    PathSearch search = new PathSearch(question, walks, floods, limit, budget, finder, run);
    // Threads race for equally light paths, which a deterministic run must not let them.
    boolean whole = search.run(run.settings().deterministic() ? 1 : run.threadsFor(budget / 20.0));
    credit -= search.spent() + question.graph().n();
    if (whole) {
      incumbent.claim(Claim.proved(NAME, search.limit(), search.proof()));
    }
    return whole;
  }

  /** Moves to a smaller graph or a longer memory; failing both, to a longer search. */
  private void strengthen(WalkTable table) {
    Optional<NgSets> taught =
        memory
            .forbidding(table.lightestWalks(WALKS_PER_LESSON, incumbent.target()), largestSet)
            .filter(more -> WalkTable.fits(question, more, run));
    if (taught.isEmpty()) {
      largestSet = Math.min(NgSets.LARGEST_SET, largestSet + 1);
      searchBudget *= 2;
    }
    memory = taught.orElse(memory);
    boolean pruned = ++roundsSincePruning > ROUNDS_BETWEEN_PRUNINGS && prune(table);
    if (question.failsCount()) {
      incumbent.claim(Claim.proved(NAME, Question.NONE, Proof.of("count")));
    } else if (pruned || taught.isPresent()) {
      tabulate();
    }
  }

  /** A pruning costs the checker a table or two, so it is kept only if it deletes much. */
  private boolean prune(WalkTable table) {
    if (!incumbent.hasWitness()) {
      return false;
    }
    roundsSincePruning = 0;
    credit -= 2 * WalkTable.cost(question, table.memory());
    Reduction<PathQuestion> reduction = ArcElimination.below(incumbent.upper(), table, run);
    NgSets kept = memory.through(reduction);
    Graph smaller = reduction.question().graph();
    if (kept.entries(smaller) > 0.8 * memory.entries(question.graph())) {
      return false;
    }
    run.log(
        "branch-and-bound: " + smaller.n() + " vertices and " + smaller.arcCount() + " arcs left");
    question = reduction.question();
    incumbent = incumbent.through(reduction);
    memory = kept;
    searchBudget = FIRST_SEARCH;
    return true;
  }
}
