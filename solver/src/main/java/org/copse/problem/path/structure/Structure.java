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
import org.copse.run.Run;

/**
 * Looks for a structural reason why there is no path: parity, the block tree, the chain of strong
 * components, or a separator. Each rule splits the graph into parts, and a part's own ceiling comes
 * from the same search or, if it is small, from a replay. All of it takes polynomial time.
 */
public final class Structure {
  private static final String NAME = "structure";
  private static final int DEEPEST = 6;
  private static final int LARGEST_REPLAYED = 64;
  private static final int SEPARATORS_TRIED = 4;

  /** The cost of a few passes over a part, for each vertex and arc. */
  private static final int PASS_COST = 400;

  private final Run run;
  private final long replayBudget;
  private final int deepest;
  private long budget;

  private Structure(long budget, int deepest, Run run) {
    this.deepest = deepest;
    this.run = run;
    this.budget = budget;
    replayBudget = budget / 8;
  }

  /** Solves forests and acyclic graphs by dynamic programming, as far as length decides. */
  public static void solveAcyclic(PathQuestion question, Incumbent incumbent, Run run) {
    Graph graph = question.graph();
    Structure plain = new Structure(0, 0, run);
    int[] longest;
    LengthBound ceiling;
    if (graph.underlying().arcCount() / 2 == graph.n() - Components.of(graph).count()) {
      PartBounds blocks =
          plain.parts(question, Blocks.of(graph, BlockTreePaths.root(question)).members(), 0);
      BlockTreePaths paths = new BlockTreePaths(question, blocks);
      longest = paths.longestPath();
      ceiling = blocks.ceiling(longest.length, "blocks", new int[0]);
    } else {
      Components strong = graph.directed() ? Components.strong(graph) : null;
      if (strong == null || strong.count() < graph.n()) {
        return;
      }
      PartBounds vertices = plain.parts(question, strong.members(), 0);
      longest = new CondensationPaths(graph, strong.label(), vertices).longestPath();
      ceiling = vertices.ceiling(longest.length, "condensation", new int[0]);
    }
    int k = question.k();
    if (longest.length < k) {
      incumbent.claim(Claim.proved("dynamic program", Question.NONE, ceiling.rule()));
      return;
    }
    int start = question.to() == Question.FREE ? 0 : longest.length - k;
    if (question.allows(0, longest[start]) && question.allows(k - 1, longest[start + k - 1])) {
      incumbent.offer("dynamic program", Arrays.copyOfRange(longest, start, start + k));
    }
  }

  /**
   * Returns the attempt that tries {@link #refute} afresh in each turn, with at least a few passes.
   */
  public static Engine.Attempt start(PathQuestion question, Incumbent incumbent, Run run) {
    return Engine.Attempt.untilWitness(
        incumbent,
        meter ->
            refute(question, incumbent, meter.takeAll() + 2500 * question.graph().size(), run));
  }

  /** Claims that there is no path if a search of about this cost finds a proof. */
  public static void refute(PathQuestion question, Incumbent incumbent, long budget, Run run) {
    // Rules within rules are dear and seldom needed, so one level goes first.
    LengthBound ceiling = new Structure(budget, 0, run).byRules(question, 0, question.k() - 1);
    if (ceiling.longest() >= question.k()) {
      ceiling = new Structure(budget, DEEPEST, run).byRules(question, 0, question.k() - 1);
    }
    if (ceiling.longest() < question.k()) {
      incumbent.claim(Claim.proved(NAME, Question.NONE, ceiling.rule()));
    } else if (hasWrongParity(question)) {
      incumbent.claim(Claim.proved(NAME, Question.NONE, Proof.of("parity")));
    }
  }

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

  /**
   * Returns the lowest ceiling that the rules give, or the first that is at most {@code enough}.
   */
  private LengthBound byRules(PathQuestion question, int depth, int enough) {
    Graph graph = question.graph();
    LengthBound best = LengthBound.bySize(graph.n());
    budget -= depth == 0 ? 0 : PASS_COST * graph.size();
    run.poll();
    Components strong = graph.directed() ? Components.strong(graph) : null;
    if (strong != null && strong.count() > 1) {
      PartBounds parts = parts(question, strong.members(), depth);
      int longest = new CondensationPaths(graph, strong.label(), parts).longest();
      best = best.min(parts.ceiling(longest, "condensation", new int[0]));
    }
    if (best.longest() > enough) {
      int[][] blocks = Blocks.of(graph, BlockTreePaths.root(question)).members();
      if (blocks.length != 1 || blocks[0].length < graph.n()) {
        // One large block must not use up what the separators need.
        long reserved = Math.max(0, budget / 2);
        budget -= reserved;
        PartBounds parts = parts(question, blocks, depth);
        budget += reserved;
        best =
            best.min(
                parts.ceiling(new BlockTreePaths(question, parts).longest(), "blocks", new int[0]));
      }
    }
    List<int[]> sets = best.longest() > enough ? Separators.propose(question) : List.of();
    for (int i = 0; i < Math.min(SEPARATORS_TRIED, sets.size()) && best.longest() > enough; i++) {
      run.poll();
      PartBounds pieces = parts(question, Components.without(graph, sets.get(i)).members(), depth);
      long longest = Separators.bound(question, sets.get(i), pieces);
      best = best.min(pieces.ceiling(longest, "separator", sets.get(i)));
    }
    return best;
  }

  private PartBounds parts(PathQuestion question, int[][] members, int depth) {
    return new PartBounds(members, question.k(), part -> inside(question, part, depth + 1));
  }

  private LengthBound inside(PathQuestion outer, int[] part, int depth) {
    LengthBound best = LengthBound.bySize(part.length);
    if (part.length <= 2 || budget <= 0 || (depth > deepest && part.length > LARGEST_REPLAYED)) {
      return best;
    }
    Graph graph = outer.graph().induced(PartBounds.sorted(part));
    budget -= 2000 + 5L * Arrays.stream(part).map(outer.graph()::degree).sum();
    int k = Math.min(outer.k(), part.length);
    while (part.length <= LARGEST_REPLAYED && k > 1) {
      PathSearch.Finder stop = (path, weight) -> PathSearch.Finder.STOP;
      long allowed = Math.min(replayBudget, 40_000L * part.length + replayBudget / 16);
      PathSearch search =
          new PathSearch(new PathQuestion(graph, k), null, true, Question.NONE, allowed, stop, run);
      boolean whole = search.run(1);
      budget -= search.spent();
      if (search.limit() == PathSearch.Finder.STOP) {
        return best; // A path this long exists, so no rule can do better.
      }
      if (!whole) {
        break;
      }
      best = new LengthBound(--k, Proof.EMPTY, search.nodes());
    }
    PathQuestion inner = new PathQuestion(graph, Math.min(outer.k(), part.length));
    return depth > deepest ? best : best.min(byRules(inner, depth, 0));
  }
}
