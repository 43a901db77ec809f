package org.copse.problem.tour;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Plan;
import org.copse.portfolio.Probe;
import org.copse.portfolio.Prover;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Reduction;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Tours by asking about paths. A tour through v is a path on k + 1 vertices from v to a twin of v.
 *
 * <p>With a start, that is one question. Otherwise each vertex takes its turn as the root, and is
 * then deleted, since no better tour passes through it. A root is asked only for a tour that beats
 * the best one so far, and only in its {@link Surroundings}, so most questions are tiny once a good
 * tour is known. Hubs go first, since they make all surroundings large.
 *
 * <p>A wrong answer needs a false "no" at the first root of a best tour. So the roots do not split
 * the risk, but the questions to one root do.
 */
final class RootedPaths implements Engine.Attempt {
  static final String NAME = "rooted paths";
  static final Proof OPEN = Proof.of("open");

  /** A question's first turn, which is enough for a tiny one. Later turns double. */
  private static final long FIRST_TURN = 200_000;

  /** The work of building and presolving a question, for each vertex and arc. */
  private static final long SET_UP_COST = 500;

  private static final long LONGEST_TURN = 1L << 48;

  private final TourQuestion question;
  private final Engine.Starter<PathQuestion> solver;
  private final Incumbent incumbent;
  private final Run run;
  private final Surroundings surroundings;

  /** The vertices whose deletion leaves fewer than k. */
  private final int[] roots;

  /** The rule's line, and then the claim of each root that has had its turn. */
  private final List<Claim> claims = new ArrayList<>();

  private String source = NAME;
  private long lowestLimit = Question.NONE;
  private int finished;
  private int questionsToRoot;
  private @Nullable Asked asked;
  private long turn;

  /** The question whether a tour through the current root weighs less than a limit. */
  private record Asked(long limit, int[] near, Reduction<PathQuestion> path, Probe probe) {}

  /** Returns the solver of tours that gives its paths to another solver. */
  static Engine.Starter<TourQuestion> by(Engine.Starter<PathQuestion> solver) {
    return (question, incumbent, run) -> {
      if (question.from() == Question.FREE) {
        return new RootedPaths(question, solver, incumbent, run);
      }
      Reduction<PathQuestion> path = question.opened(OPEN);
      return solver.start(path.question(), incumbent.through(path), run);
    };
  }

  private RootedPaths(
      TourQuestion question, Engine.Starter<PathQuestion> solver, Incumbent incumbent, Run run) {
    this.question = question;
    this.solver = solver;
    this.incumbent = incumbent;
    this.run = run;
    surroundings = new Surroundings(question);
    Graph graph = question.graph().underlying();
    roots =
        IntStream.range(0, graph.n())
            .boxed()
            .sorted(Comparator.comparingInt(v -> -graph.degree(v)))
            .limit(graph.n() - question.k() + 1L)
            .mapToInt(v -> v)
            .toArray();
    claims.add(Claim.proved(NAME, Question.NONE, Proof.of("roots")));
  }

  @Override
  public void advance(Meter meter) {
    while (meter.hasCredit() && !incumbent.closed()) {
      run.poll();
      long limit = Math.min(incumbent.target(), incumbent.upper());
      if (finished == roots.length) {
        incumbent.claim(Claim.all(source, claims).withLimit(lowestLimit));
        return;
      } else if (asked == null || limit < asked.limit) {
        ask(limit, meter);
      } else {
        pursue(asked, meter);
      }
    }
  }

  private void ask(long limit, Meter meter) {
    int[] near = surroundings.of(roots[finished], limit, meter);
    if (near.length < question.k()) {
      finish(limit, Claim.proved(source, limit, Proof.EMPTY));
      return;
    }
    Reduction<PathQuestion> path = pathsAmong(near, roots[finished]);
    Run part = run.taking(run.risk().inSeries(++questionsToRoot)).silent();
    Incumbent own = Incumbent.deciding(path.question(), limit, part);
    asked = new Asked(limit, near, path, new Probe(own, solver.start(path.question(), own, part)));
    turn = FIRST_TURN + SET_UP_COST * path.question().graph().size();
  }

  private Reduction<PathQuestion> pathsAmong(int[] near, int root) {
    Reduction<TourQuestion> around = question.on(question.graph(), near, root, Proof.EMPTY);
    return around.then(around.question().opened(Proof.EMPTY));
  }

  private void pursue(Asked open, Meter meter) {
    Incumbent own = open.probe.incumbent();
    open.probe.advance(turn);
    meter.charge(turn);
    turn = Math.min(LONGEST_TURN, 2 * turn);
    Incumbent.State state = own.state();
    if (own.hasWitness()) {
      incumbent.offer(state.finder(), open.path.liftWitness(state.witness()));
    }
    if (own.closed() && state.upper() >= open.limit) {
      finish(open.limit, withProver(state.claimed(), open.near, roots[finished]));
    }
  }

  /** Gives a claim without proof the sum-check, whose question is built only when it is wanted. */
  private Claim withProver(Claim claim, int[] near, int root) {
    if (claim.proof() != null || claim.prover() != null) {
      return claim;
    }
    Supplier<Prover> sumCheck =
        () -> Plan.of(pathsAmong(near, root).question(), run).prover(claim.limit());
    Prover lazy = Prover.of(() -> sumCheck.get().cost(), () -> sumCheck.get().prove());
    return new Claim(claim.source(), claim.limit(), claim.errorBits(), null, lazy);
  }

  /** Records that the surroundings under a limit hold no tour through the root that beats it. */
  private void finish(long limit, Claim claim) {
    int root = roots[finished++];
    String line = "through " + (root + 1) + " " + written(limit) + " " + written(claim.limit());
    claims.add(claim.after(Proof.of(line)));
    source = claim.proof() == null ? claim.source() : source;
    lowestLimit = Math.min(lowestLimit, limit);
    surroundings.delete(root);
    questionsToRoot = 0;
    asked = null;
  }

  private static String written(long limit) {
    return limit == Question.NONE ? "none" : Long.toString(limit);
  }
}
