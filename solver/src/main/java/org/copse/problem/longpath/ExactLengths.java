package org.copse.problem.longpath;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copse.graph.Graph;
import org.copse.graph.GraphBuilder;
import org.copse.portfolio.Cases;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Plan;
import org.copse.portfolio.Probe;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.question.Witness;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Long paths and cycles by asking about paths of exact sizes.
 *
 * <p>With a free end, a long path starts or ends with one on exactly k vertices. Between two ends
 * this is Fomin, Lokshtanov, Panolan, Saurabh and Zehavi, "Long directed (s,t)-path: FPT
 * algorithm": the sizes from k to 2k - 1 are asked one by one, and a longer path is found by {@link
 * RandomSeparation}. So the time is that of k questions about at most 2k - 1 vertices, and of
 * 4^(k-1) colourings for each expected hit.
 *
 * <p>A cycle through v is a path from v to a twin of v. Each vertex takes its turn, and is then
 * deleted, since all cycles through it have been ruled out.
 */
final class ExactLengths {
  private static final String NAME = "counting";

  private ExactLengths() {}

  /** Returns the attempt that asks the path problem, again after each longer witness. */
  static Engine.Attempt start(LongPathQuestion question, Incumbent incumbent, Run run) {
    return new RisingSizes(question, incumbent, run);
  }

  /** Returns the question about a path that every witness with at least k vertices holds. */
  static PathQuestion relaxed(LongPathQuestion question, int k) {
    return new PathQuestion(
        question.graph(),
        k,
        question.from(),
        question.from() == Question.FREE ? question.to() : Question.FREE);
  }

  /** Starts on a question with a given k. */
  private static Engine.Attempt decide(LongPathQuestion question, Incumbent incumbent, Run run) {
    if (question.cycle()) {
      Stream<Cases.Case> firstVertices =
          IntStream.rangeClosed(0, question.graph().n() - question.least() + 1)
              .mapToObj(first -> cyclesFrom(first, question, run));
      return new Cases(NAME, Proof.EMPTY, firstVertices.iterator(), incumbent, run);
    }
    if (question.hasBothEnds()) {
      return new Cases(NAME, Proof.of("lengths"), sizes(question, run).iterator(), incumbent, run);
    }
    Cases.Case prefix = ask(relaxed(question, question.least()), run);
    return Cases.only(Proof.of("path"), prefix, incumbent, run);
  }

  /** Returns a case for each size under 2k of a path between two ends, and one for all above. */
  private static Stream<Cases.Case> sizes(LongPathQuestion question, Run run) {
    int k = question.least();
    int n = question.graph().n();
    Stream<Cases.Case> sizes =
        IntStream.rangeClosed(k, Math.min(n, 2 * k - 1))
            .mapToObj(
                size -> new PathQuestion(question.graph(), size, question.from(), question.to()))
            .map(path -> ask(path, run));
    Stream<Cases.Case> longer =
        n < 2 * k
            ? Stream.of()
            : Stream.of(Cases.Case.of(question, RandomSeparation::new, path -> path, run));
    return Stream.concat(sizes, longer);
  }

  private static Cases.Case ask(PathQuestion question, Run run) {
    return Cases.Case.of(question, Plan::searchOf, path -> path, run);
  }

  /**
   * Returns the case of the cycles whose lowest vertex is this one. In the last case too few
   * vertices are left, which ends the proof.
   */
  private static Cases.Case cyclesFrom(int first, LongPathQuestion question, Run run) {
    Graph rest = question.graph().induced(IntStream.range(first, question.graph().n()).toArray());
    if (rest.n() < question.least()) {
      return new Cases.Case(Reduction.none(question), ExactLengths::tooFewVertices);
    }
    LongPathQuestion opened =
        new LongPathQuestion(withTwinOfFirst(rest), question.least() + 1, 0, rest.n(), false);
    UnaryOperator<Witness> close =
        path ->
            Witness.path(Arrays.copyOf(path.vertices(), path.size() - 1)).renamed(v -> v + first);
    return Cases.Case.of(
        Reduction.of(opened, close, Proof.of("through 1")), ExactLengths::decideAlongRoute, run);
  }

  /** Adds a last vertex that has the arcs of vertex 0. */
  private static Graph withTwinOfFirst(Graph graph) {
    int twin = graph.n();
    GraphBuilder builder = new GraphBuilder();
    int[] tails = graph.tails();
    for (int arc = 0; arc < tails.length; arc++) {
      int tail = tails[arc];
      int head = graph.head(arc);
      builder.add(tail, head, 1, true);
      builder.add(tail == 0 ? twin : tail, head == 0 ? twin : head, 1, true);
    }
    return builder.build(twin + 1, graph.directed());
  }

  private static Engine.Attempt decideAlongRoute(
      LongPathQuestion question, Incumbent incumbent, Run run) {
    Reduction<LongPathQuestion> route = question.alongRoute();
    Incumbent view = incumbent.through(route);
    return route.question().graph().n() < question.k()
        ? tooFewVertices(view)
        : decide(route.question(), view, run);
  }

  private static Engine.Attempt tooFewVertices(Incumbent incumbent) {
    return meter -> incumbent.claim(Claim.proved(NAME, Question.NONE, Proof.of("count")));
  }

  /**
   * Asks for as many vertices as would end the search, and asks anew when that number rises. A
   * false "no" to any of these questions would end it too early, so they share the risk. With k
   * given there is only one.
   */
  private static final class RisingSizes implements Engine.Attempt {
    private final LongPathQuestion question;
    private final Incumbent incumbent;
    private final Run run;
    private @Nullable Probe probe;
    private int asked;
    private int questions;

    RisingSizes(LongPathQuestion question, Incumbent incumbent, Run run) {
      this.question = question;
      this.incumbent = incumbent;
      this.run = run;
    }

    @Override
    public void advance(Meter meter) {
      int needed = question.needed(incumbent.target());
      if (probe == null || asked != needed) {
        asked = needed;
        LongPathQuestion decision = question.atLeast(needed);
        Run part = question.k() > 0 ? run : run.taking(run.risk().inSeries(++questions));
        probe = Probe.of(decision, own -> decide(decision, own, part), part);
      }
      probe.advance(meter.takeAll());
      Incumbent.State state = probe.incumbent().state();
      if (probe.incumbent().hasWitness()) {
        incumbent.offer(state.finder(), state.witness());
      } else if (probe.incumbent().closed()) {
        incumbent.claim(state.claimed().withLimit(question.limitFor(asked)));
      }
    }
  }
}
