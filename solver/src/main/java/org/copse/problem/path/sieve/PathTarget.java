package org.copse.problem.path.sieve;

import java.util.Optional;
import java.util.stream.IntStream;
import org.copse.algebra.Gf16;
import org.copse.graph.Graph;
import org.copse.method.sieve.Sieves;
import org.copse.method.sieve.Sweep;
import org.copse.method.sieve.Trials;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Incumbent;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Witness;
import org.copse.run.OutOfReach;
import org.copse.run.Run;

/** Paths, by the circuits that label every vertex but the ends. */
public final class PathTarget extends AnyPathTarget {
  /** With more registers than this, and so many for each vertex, the weights are out of reach. */
  private static final int MANY_REGISTERS = 1 << 21;

  private static final int MANY_WEIGHTS = 1 << 6;

  private final Trials trials;

  public PathTarget(PathQuestion question, Run run) {
    super(question, run);
    trials = new Trials(run, run.random());
  }

  /** With no inner vertex the polynomial is a constant: whether the ends form a path. */
  public static void joinEnds(PathQuestion question, Incumbent incumbent) {
    int[] path =
        IntStream.of(question.from(), question.to()).filter(v -> v >= 0).distinct().toArray();
    if (path.length == 1 || question.graph().arc(path[0], path[1]) >= 0) {
      incumbent.offer(Sieves.NAME, path);
    }
    incumbent.claim(Claim.certain(Sieves.NAME, incumbent.upper()));
  }

  @Override
  public double cost(Graph weighted, long limit, double bits) {
    return question.innerCount() > Sweep.MOST_LABELS
        ? Double.POSITIVE_INFINITY
        : Trials.runs(bits, question.innerCount())
            * Sweep.cost(WalkCircuit.of(question.on(weighted), limit), Gf16.FIELD, run);
  }

  @Override
  public long floor(Graph weighted, long limit) {
    return new LightPathCircuit(question.on(weighted), limit).lightestWalk();
  }

  @Override
  public Optional<Witness> find(Graph weighted, long limit, double bits) {
    WalkCircuit circuit = WalkCircuit.of(question.on(weighted), limit);
    if (circuit.registers() > Math.max(MANY_REGISTERS, (long) MANY_WEIGHTS * circuit.carriers())) {
      throw new OutOfReach(
          "a sweep would have to tell " + circuit.registers() / 2 + " weights apart");
    }
    for (int i = Trials.runs(bits, question.innerCount()); i > 0; i--) {
      Optional<WalkCircuit.Hit> hit = trials.run(circuit);
      if (hit.isPresent()) {
        return Optional.of(Witness.path(trials.extract(circuit.question, hit.get())));
      }
    }
    return Optional.empty();
  }

  @Override
  public double sureness(double bits) {
    return Trials.runs(bits, question.innerCount()) * Trials.bitsPerRun(question.innerCount());
  }
}
