package org.copse.problem.path.structure;

import java.util.Arrays;
import java.util.Optional;
import org.copse.graph.Acyclic;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.run.Run;

/**
 * Settles any path question on a forest or an acyclic graph, in linear space.
 *
 * <p>The longest path comes first, in linear time. Every block is a bridge, or every strong
 * component a vertex, so the structural bound is exact. If it is under k, it is the proof.
 * Otherwise k vertices of that path are offered, if they suit the ends. What weights or a second
 * end leave open goes to the {@link LayeredProgram}, whose proof is the checker's table of walks.
 */
public final class AcyclicPaths {
  public static final String NAME = "dynamic program";

  /** The estimated nanoseconds for one vertex or arc in one layer, with tracing the path. */
  private static final double ENTRY_COST = 4;

  private AcyclicPaths() {}

  /** Does the linear part at once, and returns the rest. On any other graph that is nothing. */
  public static Engine.Attempt start(PathQuestion question, Incumbent incumbent, Run run) {
    Optional<Acyclic> found = Acyclic.of(question.graph());
    if (found.isEmpty()) {
      return Engine.Attempt.once(() -> {});
    }
    Acyclic acyclic = found.get();
    reportLongest(question, acyclic, incumbent);
    return Engine.Attempt.priced(
        ENTRY_COST * question.k() * question.graph().size(),
        Engine.Attempt.once(() -> reportLightest(question, acyclic, incumbent, run)));
  }

  private static void reportLongest(PathQuestion question, Acyclic acyclic, Incumbent incumbent) {
    int k = question.k();
    int[] longest = acyclic.longestPath(question.from(), question.to());
    if (longest.length >= k) {
      int start = question.from() == Question.FREE ? longest.length - k : 0;
      if (question.allows(k - 1, longest[start + k - 1])) {
        incumbent.offer(NAME, Arrays.copyOfRange(longest, start, start + k));
      }
    } else if (acyclic.isForest()) {
      incumbent.claim(Claim.proved(NAME, Question.NONE, Proof.of("blocks 0")));
    } else if (acyclic.longestPath(Question.FREE, Question.FREE).length < k) {
      // This rule ignores the ends. Presolve has kept only what they reach, so little is lost.
      incumbent.claim(Claim.proved(NAME, Question.NONE, Proof.of("condensation 0")));
    }
  }

  private static void reportLightest(
      PathQuestion question, Acyclic acyclic, Incumbent incumbent, Run run) {
    if (incumbent.closed()) {
      return;
    }
    LayeredProgram program = new LayeredProgram(question, acyclic.isForest(), run);
    long work = question.k() * question.graph().size();
    incumbent.claim(
        work <= Proof.MOST_WORK
            ? Claim.proved(NAME, program.weight(), Proof.of("walks " + work))
            : Claim.certain(NAME, program.weight()));
    if (program.weight() != Question.NONE && !incumbent.closed()) {
      incumbent.offer(NAME, program.path());
    }
  }
}
