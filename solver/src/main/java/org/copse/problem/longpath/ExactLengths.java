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
 * algorithm": the sizes under 2k are asked one by one, and a longer path is found by {@link
 * RandomSeparation}. A cycle is such a path from a vertex to its twin, for each vertex in turn.
 */
public final class ExactLengths {
  private static final String NAME = "counting";

  private ExactLengths() {}

  /** Returns the attempt that asks a solver for paths, again after each longer witness. */
  public static Engine.Attempt start(
      LongPathQuestion question, Engine.Starter<PathQuestion> paths, Incumbent incumbent, Run run) {
    return new Rising(
        question, (asked, own, part) -> decide(asked, paths, own, part), incumbent, run);
  }

  /** Returns the question about a path that every long witness holds. */
  public static PathQuestion relaxed(LongPathQuestion question, int k) {
    return new PathQuestion(
        question.graph(),
        k,
        question.from(),
        question.from() == Question.FREE ? question.to() : Question.FREE);
  }

  private static Engine.Attempt decide(
      LongPathQuestion question, Engine.Starter<PathQuestion> paths, Incumbent incumbent, Run run) {
    int k = question.least();
    int n = question.graph().n();
    if (question.cycle()) {
      return new Cases(
          NAME,
          Proof.EMPTY,
          IntStream.rangeClosed(0, n - k + 1)
              .mapToObj(i -> through(question, i, paths, run))
              .iterator(),
          incumbent,
          run);
    }
    if (!question.hasBothEnds()) {
      return Cases.only(
          Proof.of("path"),
          Cases.Case.of(relaxed(question, k), paths, path -> path, run),
          incumbent,
          run);
    }
    Stream<Cases.Case> sizes =
        IntStream.rangeClosed(k, Math.min(n, 2 * k - 1))
            .mapToObj(
                size ->
                    Cases.Case.of(
                        new PathQuestion(question.graph(), size, question.from(), question.to()),
                        paths,
                        path -> path,
                        run));
    Stream<Cases.Case> longer =
        n < 2 * k
            ? Stream.of()
            : Stream.of(Cases.Case.of(question, RandomSeparation::new, path -> path, run));
    return new Cases(
        NAME, Proof.of("lengths"), Stream.concat(sizes, longer).iterator(), incumbent, run);
  }

  /**
   * Returns the case of the cycles whose first vertex is this one. The last has too few vertices.
   */
  private static Cases.Case through(
      LongPathQuestion question, int first, Engine.Starter<PathQuestion> paths, Run run) {
    Graph rest = question.graph().induced(IntStream.range(first, question.graph().n()).toArray());
    int twin = rest.n();
    if (twin < question.least()) {
      return new Cases.Case(
          Reduction.none(question),
          own -> meter -> own.claim(Claim.proved(NAME, Question.NONE, Proof.of("count"))));
    }
    GraphBuilder builder = new GraphBuilder();
    int[] tails = rest.tails();
    for (int arc = 0; arc < tails.length; arc++) {
      builder.add(tails[arc], rest.head(arc), 1, true);
      builder.add(
          tails[arc] == 0 ? twin : tails[arc],
          rest.head(arc) == 0 ? twin : rest.head(arc),
          1,
          true);
    }
    LongPathQuestion opened =
        new LongPathQuestion(
            builder.build(twin + 1, rest.directed()), question.least() + 1, 0, twin, false);
    Engine.Starter<LongPathQuestion> solver =
        (asked, own, same) -> {
          Reduction<LongPathQuestion> route = asked.alongRoute();
          Incumbent view = own.through(route);
          return route.question().graph().n() < asked.k()
              ? meter -> view.claim(Claim.proved(NAME, Question.NONE, Proof.of("count")))
              : decide(route.question(), paths, view, run);
        };
    UnaryOperator<Witness> close =
        path ->
            Witness.path(Arrays.copyOf(path.vertices(), path.size() - 1)).renamed(v -> v + first);
    return Cases.Case.of(Reduction.of(opened, close, Proof.of("through 1")), solver, run);
  }

  /**
   * Asks for as many vertices as would end the search, and asks anew when that number rises. A
   * false "no" to any of these questions would end it too early, so they share the risk. With k
   * given there is only one.
   */
  private static final class Rising implements Engine.Attempt {
    private final LongPathQuestion question;
    private final Engine.Starter<LongPathQuestion> solver;
    private final Incumbent incumbent;
    private final Run run;
    private @Nullable Probe probe;
    private int asked;
    private int questions;

    Rising(
        LongPathQuestion question,
        Engine.Starter<LongPathQuestion> solver,
        Incumbent incumbent,
        Run run) {
      this.question = question;
      this.solver = solver;
      this.incumbent = incumbent;
      this.run = run;
    }

    @Override
    public void advance(Meter meter) {
      long budget = meter.takeAll();
      int needed = question.needed(incumbent.target());
      if (probe == null || asked != needed) {
        asked = needed;
        LongPathQuestion decision = question.atLeast(needed);
        Run part = question.k() > 0 ? run : run.taking(run.risk().inSeries(++questions));
        probe = Probe.of(decision, own -> solver.start(decision, own, part), part);
      }
      probe.advance(budget);
      Incumbent.State state = probe.incumbent().state();
      if (probe.incumbent().hasWitness()) {
        incumbent.offer(state.finder(), state.witness());
      } else if (probe.incumbent().closed()) {
        incumbent.claim(state.claimed().withLimit(question.limitFor(asked)));
      }
    }
  }
}
