package org.copse.engine.lengths;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copse.engine.Board;
import org.copse.engine.Cases;
import org.copse.engine.Claim;
import org.copse.engine.Engine;
import org.copse.engine.Probe;
import org.copse.graph.Graph;
import org.copse.graph.GraphBuilder;
import org.copse.problem.LongQuestion;
import org.copse.problem.PathQuestion;
import org.copse.problem.Proof;
import org.copse.problem.Question;
import org.copse.problem.Reduction;
import org.copse.problem.Witness;
import org.copse.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Long paths and cycles by asking about paths of exact sizes.
 *
 * <p>With a free end, a long path starts or ends with one on exactly k vertices. Between two ends
 * this is Fomin, Lokshtanov, Panolan, Saurabh and Zehavi, "Long directed (s,t)-path: FPT
 * algorithm": the sizes under 2k are asked one by one, and a longer path is found by {@link
 * Halves}. A cycle is such a path from a vertex to its twin, for each vertex in turn.
 */
public final class Lengths {
  private static final String NAME = "counting";

  private Lengths() {}

  /** Returns the attempt that asks a solver for paths, again after each longer witness. */
  public static Engine.Attempt start(
      LongQuestion question, Engine.Starter<PathQuestion> paths, Board board, Run run) {
    return new Rising(question, (asked, own, part) -> decide(asked, paths, own, part), board, run);
  }

  /** Returns the question about a path that every long witness holds. */
  public static PathQuestion relaxed(LongQuestion question, int k) {
    return new PathQuestion(
        question.graph(),
        k,
        question.from(),
        question.from() == Question.FREE ? question.to() : Question.FREE);
  }

  private static Engine.Attempt decide(
      LongQuestion question, Engine.Starter<PathQuestion> paths, Board board, Run run) {
    int k = question.least();
    int n = question.graph().n();
    if (question.cycle()) {
      return new Cases(
          NAME,
          Proof.EMPTY,
          IntStream.rangeClosed(0, n - k + 1)
              .mapToObj(i -> through(question, i, paths, run))
              .iterator(),
          board,
          run);
    }
    if (!question.hasBothEnds()) {
      return Cases.only(
          Proof.of("path"),
          Cases.Case.of(relaxed(question, k), paths, path -> path, run),
          board,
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
            : Stream.of(Cases.Case.of(question, Halves::new, path -> path, run));
    return new Cases(
        NAME, Proof.of("lengths"), Stream.concat(sizes, longer).iterator(), board, run);
  }

  /**
   * Returns the case of the cycles whose first vertex is this one. The last has too few vertices.
   */
  private static Cases.Case through(
      LongQuestion question, int first, Engine.Starter<PathQuestion> paths, Run run) {
    Graph rest = question.graph().induced(IntStream.range(first, question.graph().n()).toArray());
    int twin = rest.n();
    if (twin < question.least()) {
      return new Cases.Case(
          Proof.EMPTY,
          question,
          own -> budget -> own.claim(Claim.proved(NAME, Question.NONE, Proof.of("count"))),
          path -> path);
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
    LongQuestion opened =
        new LongQuestion(
            builder.build(twin + 1, rest.directed()), question.least() + 1, 0, twin, false);
    Engine.Starter<LongQuestion> solver =
        (asked, own, same) -> {
          Reduction<LongQuestion> route = asked.alongRoute();
          Board view = own.through(route);
          return route.question().graph().n() < asked.k()
              ? budget -> view.claim(Claim.proved(NAME, Question.NONE, Proof.of("count")))
              : decide(route.question(), paths, view, run);
        };
    UnaryOperator<Witness> close =
        path ->
            Witness.path(Arrays.copyOf(path.vertices(), path.size() - 1)).renamed(v -> v + first);
    return Cases.Case.of(opened, solver, close, run).after(Proof.of("through 1"));
  }

  /**
   * Asks for as many vertices as would end the search, and asks anew when that number rises. A
   * false "no" to any of these questions would end it too early, so they share the risk. With k
   * given there is only one.
   */
  private static final class Rising implements Engine.Attempt {
    private final LongQuestion question;
    private final Engine.Starter<LongQuestion> solver;
    private final Board board;
    private final Run run;
    private @Nullable Probe probe;
    private int asked;
    private int questions;

    Rising(LongQuestion question, Engine.Starter<LongQuestion> solver, Board board, Run run) {
      this.question = question;
      this.solver = solver;
      this.board = board;
      this.run = run;
    }

    @Override
    public void advance(long budget) {
      int needed = question.needed(board.target());
      if (probe == null || asked != needed) {
        asked = needed;
        LongQuestion decision = question.atLeast(needed);
        Run part = question.k() > 0 ? run : run.taking(run.risk().inSeries(++questions));
        probe = Probe.of(decision, own -> solver.start(decision, own, part), part);
      }
      probe.advance(budget);
      Board.State state = probe.board().state();
      if (probe.board().hasWitness()) {
        board.offer(state.finder(), state.witness());
      } else if (probe.board().closed()) {
        board.claim(state.claimed().withLimit(question.limitFor(asked)));
      }
    }
  }
}
