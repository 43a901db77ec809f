package org.copse.method.sieve;

import java.util.Optional;
import java.util.function.Supplier;
import org.copse.algebra.Gf64;
import org.copse.portfolio.Prover;
import org.copse.question.Proof;
import org.copse.run.Run;

/**
 * A sum-check over a {@link Program}, which is only built once the proof is wanted.
 *
 * @param prelude the steps that lead to the claim
 * @param work what the checker will count
 */
public record ProgramProof(
    Proof prelude,
    int labels,
    double gates,
    double work,
    Supplier<Program> program,
    Supplier<byte[]> digest,
    Run run)
    implements Prover {
  /** The checker takes about a tenth of a microsecond for each unit, and keeps some of them. */
  private static final double MOST_WORK = 2e9;

  @Override
  public double cost() {
    Circuit.Size size = new Circuit.Size(gates, gates);
    return work > MOST_WORK || 400 * gates > run.settings().memory()
        ? Double.POSITIVE_INFINITY
        : 2 * Sweep.cost(labels, size, Gf64.FIELD) + 300.0 * labels * labels * gates;
  }

  @Override
  public Optional<Proof> prove() {
    return SumCheck.rounds(program.get(), digest.get(), run)
        .map(prelude.then(Proof.of("sum-check " + (long) work))::then);
  }
}
