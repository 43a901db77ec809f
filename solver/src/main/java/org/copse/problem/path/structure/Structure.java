package org.copse.problem.path.structure;

import java.util.Arrays;
import java.util.List;
import org.copse.graph.Blocks;
import org.copse.graph.Components;
import org.copse.graph.Graph;
import org.copse.graph.Traversals;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.problem.path.PathQuestion;
import org.copse.problem.path.search.PathSearch;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * Looks for a structural reason why there is no path: parity, the {@link BlockTreePaths block
 * tree}, the {@link CondensationPaths chain of strong components}, or a {@link Separators
 * separator}.
 *
 * <p>Each rule but parity splits the graph into parts, and bounds a path by the bounds of the
 * parts. A part's bound is its size, unless the same rules lower it or, if it is small, an
 * exhaustive search does. Every bound is sound whenever the work stops, so a meter decides how much
 * is tried, and the time stays polynomial.
 */
public final class Structure {
  private static final String NAME = "structure";

  /** How deep rules nest. Each level multiplies the passes over the graph. */
  private static final int DEEPEST = 6;

  /** The most vertices of a part on which an exhaustive search has a fair chance to end. */
  private static final int LARGEST_REPLAYED = 64;

  /** Proposals come best first, and each costs a pass over all its pieces. */
  private static final int SEPARATORS_TRIED = 4;

  /** The cost of a few passes over a part, for each vertex and arc. */
  private static final int PASS_COST = 400;

  /** What every turn may use for each vertex and arc, so that nested rules get some passes. */
  private static final int LEAST_WORK = 2500;

  // The cost of cutting a part out of its graph: once, and for each arc.
  private static final long PART_COST = 2000;
  private static final long PART_ARC_COST = 5;

  /** What a search gets for each vertex of its part, beside a small share of the whole work. */
  private static final long REPLAY_WORK_PER_VERTEX = 40_000;

  private final Run run;
  private final Meter meter;
  private final int deepest;

  /** The most work of one search, so that a hard part leaves some for the others. */
  private final long longestReplay;

  private Structure(long work, int deepest, Run run) {
    this.deepest = deepest;
    this.run = run;
    meter = Meter.of((double) work);
    longestReplay = work / 8;
  }

  /**
   * Returns the attempt that tries {@link #refute} afresh in each turn, with at least a few passes.
   */
  public static Engine.Attempt start(PathQuestion question, Incumbent incumbent, Run run) {
    return Engine.Attempt.untilWitness(
        incumbent,
        meter ->
            refute(
                question, incumbent, meter.takeAll() + LEAST_WORK * question.graph().size(), run));
  }

  /** Claims that there is no path if a search of about this cost finds a proof. */
  public static void refute(PathQuestion question, Incumbent incumbent, long work, Run run) {
    // Rules within rules are dear and seldom needed, so one level goes first.
    LengthBound bound = new Structure(work, 0, run).byRules(question, 0, question.k() - 1);
    if (bound.longest() >= question.k()) {
      bound = new Structure(work, DEEPEST, run).byRules(question, 0, question.k() - 1);
    }
    if (bound.longest() < question.k()) {
      incumbent.claim(Claim.proved(NAME, Question.NONE, bound.rule()));
    } else if (hasWrongParity(question)) {
      incumbent.claim(Claim.proved(NAME, Question.NONE, Proof.of("parity")));
    }
  }

  /** In a bipartite graph, all paths between two vertices have lengths of the same parity. */
  private static boolean hasWrongParity(PathQuestion question) {
    if (!question.hasBothEnds()) {
      return false;
    }
    Graph graph = question.graph().underlying();
    int[] distance = Traversals.distances(graph, question.from());
    return distance[question.to()] != Traversals.FAR
        && (distance[question.to()] + question.k()) % 2 == 0
        && Traversals.bipartite(graph, distance);
  }

  /** Returns the lowest bound that the rules give, or the first that is at most {@code enough}. */
  private LengthBound byRules(PathQuestion question, int depth, int enough) {
    Graph graph = question.graph();
    meter.charge(depth == 0 ? 0 : PASS_COST * graph.size());
    run.poll();
    LengthBound best = LengthBound.bySize(graph.n());
    if (graph.directed()) {
      best = best.min(byCondensation(question, depth));
    }
    if (best.longest() > enough) {
      best = best.min(byBlocks(question, depth));
    }
    List<int[]> sets = best.longest() > enough ? Separators.propose(question) : List.of();
    for (int i = 0; i < Math.min(SEPARATORS_TRIED, sets.size()) && best.longest() > enough; i++) {
      best = best.min(bySeparator(question, sets.get(i), depth));
    }
    return best;
  }

  private LengthBound byCondensation(PathQuestion question, int depth) {
    Graph graph = question.graph();
    Components strong = Components.strong(graph);
    if (strong.count() <= 1) {
      return LengthBound.bySize(graph.n());
    }
    PartBounds parts = parts(question, strong.members(), depth);
    return parts.conclude(
        new CondensationPaths(graph, strong.label(), parts).longest(), "condensation");
  }

  private LengthBound byBlocks(PathQuestion question, int depth) {
    Graph graph = question.graph();
    int[][] blocks = Blocks.of(graph, BlockTreePaths.root(question)).members();
    if (blocks.length == 1 && blocks[0].length == graph.n()) {
      return LengthBound.bySize(graph.n());
    }
    // One large block must not use up what the separators need.
    long reserved = Math.max(0, meter.credit() / 2);
    meter.charge(reserved);
    PartBounds parts = parts(question, blocks, depth);
    meter.grant((double) reserved);
    return parts.conclude(new BlockTreePaths(question, parts).longest(), "blocks");
  }

  private LengthBound bySeparator(PathQuestion question, int[] set, int depth) {
    run.poll();
    PartBounds pieces = parts(question, Components.without(question.graph(), set).members(), depth);
    return pieces.conclude(Separators.bound(question, set, pieces), "separator", set);
  }

  private PartBounds parts(PathQuestion question, int[][] members, int depth) {
    return new PartBounds(members, question.k(), part -> inside(question, part, depth + 1));
  }

  /**
   * Bounds the paths in a part: by searches for ever shorter ones if it is small, then by rules.
   */
  private LengthBound inside(PathQuestion outer, int[] part, int depth) {
    LengthBound best = LengthBound.bySize(part.length);
    boolean small = part.length <= LARGEST_REPLAYED;
    if (part.length <= 2 || !meter.hasCredit() || (depth > deepest && !small)) {
      return best;
    }
    Graph graph = outer.graph().induced(PartBounds.sorted(part));
    meter.charge(PART_COST + PART_ARC_COST * Arrays.stream(part).map(outer.graph()::degree).sum());
    int most = Math.min(outer.k(), part.length);
    for (int k = most; small && k > 1; k--) {
      PathSearch search = searchForAnyPath(graph, k);
      boolean whole = search.run(1);
      meter.charge(search.spent());
      if (search.limit() == PathSearch.Finder.STOP) {
        return best; // A path this long exists, so no rule can do better.
      }
      if (!whole) {
        break;
      }
      best = LengthBound.byReplay(k - 1, search.nodes());
    }
    return depth > deepest ? best : best.min(byRules(new PathQuestion(graph, most), depth, 0));
  }

  private PathSearch searchForAnyPath(Graph part, int k) {
    long work = Math.min(longestReplay, REPLAY_WORK_PER_VERTEX * part.n() + longestReplay / 16);
    PathSearch.Finder stop = (path, weight) -> PathSearch.Finder.STOP;
    return new PathSearch(new PathQuestion(part, k), null, true, Question.NONE, work, stop, run);
  }
}
