package org.copse.method.sieve;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.LongPredicate;
import java.util.function.ToIntFunction;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A sparse polynomial whose coefficients are wires of a {@link Program}. Its exponents count
 * whatever a dynamic program tracks: a weight, or several counts packed so that they add.
 */
public record Series(long[] exponents, int[] wires) {
  public static final Series ZERO = new Series(new long[0], new int[0]);
  public static final Series ONE = of(0, Program.ONE);

  public static Series of(long exponent, int wire) {
    return wire == Program.ZERO ? ZERO : new Series(new long[] {exponent}, new int[] {wire});
  }

  public int size() {
    return wires.length;
  }

  /** Collects terms, and drops those whose exponent is not wanted. */
  public static final class Sum {
    private final Map<Long, IntArrayList> terms = new TreeMap<>();
    private final Program program;
    private final LongPredicate wanted;

    public Sum(Program program, LongPredicate wanted) {
      this.program = program;
      this.wanted = wanted;
    }

    /** Adds a series with all exponents raised. */
    public Sum add(Series series, long raise) {
      return add(series, raise, wire -> wire);
    }

    /** The same, with a gate on each coefficient that is wanted. */
    public Sum add(Series series, long raise, IntUnaryOperator gate) {
      for (int i = 0; i < series.size(); i++) {
        long exponent = series.exponents[i] + raise;
        if (wanted.test(exponent)) {
          terms
              .computeIfAbsent(exponent, fresh -> new IntArrayList(4))
              .add(gate.applyAsInt(series.wires[i]));
        }
      }
      return this;
    }

    public Sum addProduct(Series a, Series b) {
      for (int i = 0; i < a.size(); i++) {
        int factor = a.wires[i];
        add(b, a.exponents[i], wire -> program.product(factor, wire));
      }
      return this;
    }

    public Series total() {
      return through(program::sum);
    }

    /** Returns the series in which each exponent's terms have gone through one gate. */
    public Series through(ToIntFunction<int[]> gate) {
      long[] exponents = new long[terms.size()];
      int[] wires = new int[terms.size()];
      int count = 0;
      for (Map.Entry<Long, IntArrayList> term : terms.entrySet()) {
        exponents[count] = term.getKey();
        wires[count++] = gate.applyAsInt(term.getValue().toArray());
      }
      return new Series(exponents, wires);
    }
  }
}
