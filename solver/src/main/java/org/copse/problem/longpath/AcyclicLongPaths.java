package org.copse.problem.longpath;

import java.util.Arrays;
import org.copse.graph.Acyclic;
import org.copse.graph.Graph;
import org.copse.graph.Traversals;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.run.Run;

/**
 * Settles a long path or cycle on a forest or an acyclic graph, in linear time.
 *
 * <p>{@link Acyclic} finds the longest path. The structural bounds for paths are exact on such a
 * graph, so they prove that no path has one vertex more. They heed one end at most. But once only
 * the route between two ends is left, a longest path from the first cannot stop short of the last.
 */
final class AcyclicLongPaths {
  static final String NAME = "dynamic program";

  private AcyclicLongPaths() {}

  /** Does nothing on any other graph. */
  static Engine.Attempt start(LongPathQuestion question, Incumbent incumbent, Run unusedRun) {
    return Engine.Attempt.once(() -> solve(question, incumbent));
  }

  private static void solve(LongPathQuestion question, Incumbent incumbent) {
    Acyclic.of(question.graph())
        .ifPresent(
            acyclic -> {
              if (question.cycle()) {
                refuteCycle(question, incumbent);
              } else if (question.hasBothEnds()) {
                solveAlongRoute(question.alongRoute(), incumbent);
              } else {
                solvePath(question, acyclic, incumbent);
              }
            });
  }

  /** The only cycle that such a graph can have is two opposite arcs, which any search finds. */
  private static void refuteCycle(LongPathQuestion question, Incumbent incumbent) {
    if (question.blocks().isEmpty()) {
      incumbent.claim(Claim.proved(NAME, Question.NONE, Proof.of("blocks")));
    }
  }

  private static void solveAlongRoute(Reduction<LongPathQuestion> route, Incumbent incumbent) {
    LongPathQuestion rest = route.question();
    Incumbent view = incumbent.through(route);
    Acyclic.of(rest.graph())
        .ifPresentOrElse(
            acyclic -> solvePath(rest, acyclic, view),
            () -> view.claim(Claim.proved(NAME, Question.NONE, Proof.of("count"))));
  }

  private static void solvePath(LongPathQuestion question, Acyclic acyclic, Incumbent incumbent) {
    int[] longest = acyclic.longestPath(question.from(), question.to());
    if (longest.length >= question.least()) {
      incumbent.offer(NAME, longest);
    }
    if (question.k() == 0 || longest.length < question.k()) {
      int size = Math.max(question.k(), longest.length + 1);
      incumbent.claim(Claim.proved(NAME, question.limitFor(size), proof(question, acyclic, size)));
    }
  }

  /** Returns the proof that no path has so many vertices, which are more than the longest has. */
  private static Proof proof(LongPathQuestion question, Acyclic acyclic, int size) {
    Graph graph = question.graph();
    if (size > graph.n()) {
      return Proof.of("count");
    }
    Proof piece = Proof.of("path");
    if (acyclic.isForest()) {
      return piece.then(Proof.of("blocks 0"));
    }
    if (question.from() == Question.FREE && question.to() == Question.FREE) {
      return piece.then(Proof.of("condensation 0"));
    }
    // That rule ignores the end. But among the vertices that the end reaches, it starts a longest
    // path.
    int[] distance =
        question.from() == Question.FREE
            ? Traversals.distances(graph.reversed(), question.to())
            : Traversals.distances(graph, question.from());
    long reached = Arrays.stream(distance).filter(arcs -> arcs < size).count();
    return piece
        .then(Proof.of("reach"))
        .then(Proof.of(reached < size ? "count" : "condensation 0"));
  }
}
