package org.copse.api;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.copse.io.draft.Reading;
import org.copse.io.draft.Request;
import org.copse.problem.Problems;
import org.copse.problem.detour.DetourProblem;
import org.copse.problem.lighttree.BudgetProblem;
import org.copse.problem.lighttree.MstProblem;
import org.copse.problem.longpath.CycleProblem;
import org.copse.problem.longpath.LongestProblem;
import org.copse.problem.path.PathProblem;
import org.copse.problem.pattern.PatternProblem;
import org.copse.problem.spanning.InternalProblem;
import org.copse.problem.subtree.LeavesProblem;
import org.copse.problem.subtree.MotifProblem;
import org.copse.problem.tour.TourProblem;
import org.copse.question.Count;
import org.copse.question.Problem;
import org.jspecify.annotations.Nullable;

/** What to look for. k counts vertices, except in {@link #detour}. A query is immutable. */
public final class Query {
  private final Problem problem;
  private final Map<String, Integer> counts;
  private final Request.Extras extras;
  private final @Nullable String from;
  private final @Nullable String to;

  private Query(
      Problem problem,
      Map<String, Integer> counts,
      Request.Extras extras,
      @Nullable String from,
      @Nullable String to) {
    this.problem = problem;
    this.counts = counts;
    this.extras = extras;
    this.from = from;
    this.to = to;
  }

  private static Query of(Problem problem, @Nullable Integer k) {
    return new Query(problem, k == null ? Map.of() : countOf(k), Request.Extras.NONE, null, null);
  }

  private static Map<String, Integer> countOf(int k) {
    checkArgument(k >= 0, "k is negative");
    return Map.of(Count.VERTICES.flag(), k);
  }

  /** The lightest path on k vertices. */
  public static Query path(int k) {
    return of(PathProblem.PATH, k);
  }

  /** The lightest copy of a tree. The result lists the images of its vertices in their order. */
  public static Query tree(Network pattern) {
    return new Query(
        PatternProblem.TREE,
        Map.of(),
        new Request.Extras(null, pattern.asFile(), List.of(), null, Map.of()),
        null,
        null);
  }

  /** A tree on k vertices with exactly so many leaves. */
  public static Query leaves(int k, int leaves) {
    checkArgument(k >= 0, "k is negative");
    checkArgument(leaves >= 0, "leaves is negative");
    return new Query(
        LeavesProblem.LEAVES,
        Map.of(Count.VERTICES.flag(), k, LeavesProblem.COUNT.flag(), leaves),
        Request.Extras.NONE,
        null,
        null);
  }

  /** A spanning tree with at least k internal vertices. */
  public static Query internal(int k) {
    return of(InternalProblem.INTERNAL, k);
  }

  /** The lightest tree on k vertices. */
  public static Query mst(int k) {
    return of(MstProblem.MST, k);
  }

  /** The tree with most vertices that weighs at most the budget. */
  public static Query budget(BigDecimal budget) {
    checkArgument(budget.signum() >= 0, "the budget is negative");
    return new Query(
        BudgetProblem.BUDGET,
        Map.of(),
        new Request.Extras(budget, null, List.of(), null, Map.of()),
        null,
        null);
  }

  /** The path with most vertices. */
  public static Query longest() {
    return of(LongestProblem.LONGEST, null);
  }

  /** Any path on at least k vertices. */
  public static Query longest(int k) {
    return of(LongestProblem.LONGEST, k);
  }

  /** The cycle with most vertices. */
  public static Query cycle() {
    return of(CycleProblem.CYCLE, null);
  }

  /** A cycle on at least k vertices. */
  public static Query cycle(int k) {
    return of(CycleProblem.CYCLE, k);
  }

  /** The lightest cycle through all vertices. The result lists each of them once. */
  public static Query tour() {
    return of(TourProblem.TOUR, null);
  }

  /** The lightest cycle on exactly k vertices. */
  public static Query tour(int k) {
    return of(TourProblem.TOUR, k);
  }

  /** A path between two vertices with exactly so many more edges than a shortest one. */
  public static Query detour(String from, String to, int surplus) {
    return of(DetourProblem.DETOUR, surplus).from(from).to(to);
  }

  /** A tree on k vertices that uses each colour at most as often as the counts say. */
  public static Query motif(int k, Map<String, Integer> counts) {
    checkArgument(counts.values().stream().allMatch(count -> count >= 0), "a count is negative");
    return new Query(
        MotifProblem.MOTIF,
        countOf(k),
        new Request.Extras(null, null, List.of(), null, Map.copyOf(counts)),
        null,
        null);
  }

  /** Returns this query with the first vertex of a path or a tour, or a tree's root. */
  public Query from(String vertex) {
    return new Query(problem, counts, extras, vertex, to);
  }

  /** Returns this query with a path's last vertex. */
  public Query to(String vertex) {
    return new Query(problem, counts, extras, from, vertex);
  }

  Request request(Reading reading) {
    return new Request(Problems.ALL, problem, counts, extras, from, to, reading);
  }
}
