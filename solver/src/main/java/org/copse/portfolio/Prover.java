package org.copse.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.copse.question.Proof;

/** Can prove one claim, at a price. */
public interface Prover {
  /** The prover of a claim for which none is known. */
  Prover NONE = of(() -> Double.POSITIVE_INFINITY, Optional::empty);

  /** Returns the estimated cost, infinite if the proof is out of reach. */
  double cost();

  /** Returns the proof, or nothing if the claim turns out to be false. */
  Optional<Proof> prove();

  static Prover of(DoubleSupplier cost, Supplier<Optional<Proof>> proof) {
    return new Prover() {
      @Override
      public double cost() {
        return cost.getAsDouble();
      }

      @Override
      public Optional<Proof> prove() {
        return proof.get();
      }
    };
  }

  static Prover given(Proof proof) {
    return of(() -> 0, () -> Optional.of(proof));
  }

  /** Returns the prover that joins the proofs of others. */
  static Prover all(List<Prover> parts) {
    return of(
        () -> parts.stream().mapToDouble(Prover::cost).sum(),
        () -> {
          List<String> lines = new ArrayList<>();
          for (Prover prover : parts) {
            Optional<Proof> part = prover.prove();
            if (part.isEmpty()) {
              return part;
            }
            lines.addAll(part.get().lines());
          }
          return Optional.of(new Proof(lines));
        });
  }

  /** Returns the prover whose proof starts with these steps. */
  default Prover after(Proof steps) {
    return lifted(steps::then);
  }

  /** Returns the prover whose proof is carried back through a reduction. */
  default Prover lifted(UnaryOperator<Proof> lift) {
    return of(this::cost, () -> prove().map(lift));
  }
}
