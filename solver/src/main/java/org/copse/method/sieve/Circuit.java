package org.copse.method.sieve;

import org.copse.algebra.SlicedField;

/**
 * A polynomial with one monomial for each candidate, as a program over registers.
 *
 * <p>A <em>carrier</em> is a vertex or an edge that takes a label. A <em>slot</em> is a carrier at
 * one of its positions, and its multiplier is y[slot] times the sum of r[carrier][j] t[j]. Every
 * monomial must be a product of {@link #labels} multipliers and any constants. The sweep and the
 * prover need nothing else from a problem.
 */
public interface Circuit {
  int labels();

  int carriers();

  int positions();

  /** Returns a carrier's r for each label, followed by its y for each position. */
  long[] coefficients(int carrier, CoefficientStreams streams, SlicedField field);

  /** Returns the multipliers that do not depend on the labels. */
  default long[] constants(CoefficientStreams streams) {
    return new long[0];
  }

  /** Returns a number below carriers times positions, best in the order of use. */
  int slot(int carrier, int position);

  /** Returns how many registers {@link #evaluate} uses. */
  long registers();

  /** Returns how many sums a sweep reports. Each stands for its own part of the candidates. */
  int outputs();

  /** Returns the products and the addends of one evaluation, for cost estimates. */
  Size size();

  /** Runs the gates once. All threads call this at the same time, each with its own lanes. */
  void evaluate(Lanes lanes);

  /** The operations of one evaluation. */
  record Size(double products, double addends) {}
}
