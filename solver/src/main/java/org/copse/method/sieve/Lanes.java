package org.copse.method.sieve;

import java.util.Arrays;
import org.copse.algebra.Gf16;
import org.copse.algebra.Gf64;
import org.copse.algebra.Kernel;
import org.copse.algebra.SlicedField;
import org.copse.run.Run;

/** One thread's registers, on which a circuit is evaluated at one block of points at a time. */
public final class Lanes {
  private static final int[] ONLY = {0};

  /** For each sum of two windows in a wide product: its own number, then theirs. */
  private static final int[] WINDOW_SUMS = {2, 0, 1, 5, 3, 4, 6, 0, 3, 7, 1, 4, 8, 2, 5};

  private static final int SCRATCH_PLANES = 18 * Kernel.WINDOW + 10 * Kernel.BITS;
  private static final int POLL_MASK = 1023;

  private final Kernel kernel;
  private final Multipliers multipliers;
  private final Run run;
  private final boolean wide;
  private final long[] planes;
  private final short[] values;

  /** The kernel's multipliers for a slot, for a constant, and for a register. */
  private final Source slots;

  private final Source constants;
  private final Source factor;

  /** For each limb, the multipliers of the wide element that is 1 there. */
  private final short[] limbSplits = new short[4 * 9];

  // Sizes and places in the planes.
  private final int limb;
  private final int stride;
  private final int windowSize;
  private final int windows;
  private final int factors;
  private final int partials;
  private final int zero;
  private final int one;
  private final int registers;

  private long[] prefix = new long[0];
  private long subset;
  private int freeLabels;
  private long[] sums = new long[0];
  private int gates;

  /** Where multipliers come from: {@code termStep} longs of lane terms and one value an entry. */
  private record Source(long[] laneTerms, int termStep, short[] values) {}

  public Lanes(
      Circuit circuit,
      SlicedField field,
      Kernel kernel,
      Multipliers multipliers,
      Run run,
      boolean align) {
    this.kernel = kernel;
    this.multipliers = multipliers;
    this.run = run;
    wide = field.limbs() > 1;
    limb = Kernel.BITS * kernel.words();
    stride = field.limbs() * limb;
    windowSize = Kernel.WINDOW * kernel.words();
    windows = kernel.tableEnd();
    factors = windows + 9 * windowSize;
    partials = factors + 9 * windowSize;
    zero = partials + 5 * limb;
    one = zero + limb;
    registers = one + 4 * limb;
    planes =
        new long
            [(int) Math.max(words(circuit, field, kernel), align ? (double) alignedLength() : 0)];
    values = new short[multipliers.laneTerms.length / 4];
    slots = new Source(multipliers.laneTerms, 4, values);
    constants = new Source(new long[4], 0, multipliers.constants);
    factor = new Source(new long[4 * 9], 4, new short[9]);
    for (int product = 0; product < field.products(); product++) {
      kernel.pointAt(factor.laneTerms, 4 * product, factors + product * windowSize);
    }
    for (int i = 0; i < field.limbs(); i++) {
      field.split(field.unslice(Gf16.FIELD.slice(1) << Kernel.BITS * i), limbSplits, 9 * i);
    }
    kernel.writeTable(planes);
    for (int bit = 0; bit < Kernel.BITS * field.limbs(); bit++) {
      int at = one + bit * kernel.words();
      Arrays.fill(planes, at, at + kernel.words(), -(field.slice(1) >>> bit & 1));
    }
  }

  /** Returns the longs that one thread's planes take. */
  public static double words(Circuit circuit, SlicedField field, Kernel kernel) {
    double planes = SCRATCH_PLANES + (double) circuit.registers() * field.limbs() * Kernel.BITS;
    return kernel.tableEnd() + planes * kernel.words();
  }

  /**
   * Returns a length from which the G1 collector gives an array regions of its own, and so a start
   * on a cache line. Planes that straddle two lines run at a third of the speed.
   */
  private static long alignedLength() {
    long region = Runtime.getRuntime().maxMemory() / 1024;
    return Math.max(1 << 20, Math.min(32 << 20, region)) / 2 / Long.BYTES;
  }

  /**
   * Adds the outputs at one block of points to {@code sums}, in sliced form.
   *
   * @param fixed the values of the first labels; the others are Boolean
   */
  void addBlock(Circuit circuit, long[] fixed, long block, long[] sums) {
    if (!Arrays.equals(prefix, fixed)) {
      prefix = fixed;
      subset = 0;
      multipliers.at(fixed, values);
    }
    long gray = block ^ block >>> 1;
    for (long changed = gray ^ subset; changed != 0; changed &= changed - 1) {
      toggle(multipliers.blockTerms[fixed.length + Long.numberOfTrailingZeros(changed)]);
    }
    subset = gray;
    freeLabels = circuit.labels() - fixed.length;
    this.sums = sums;
    circuit.evaluate(this);
  }

  private void toggle(short[] terms) {
    for (int i = 0; i < terms.length; i++) {
      values[i] ^= terms[i];
    }
  }

  public void clear(int target) {
    Arrays.fill(planes, registers + target * stride, registers + (target + 1) * stride, 0);
  }

  /** Sets a register to a slot's multiplier. */
  public void start(int target, int slot) {
    product(target, slots, slot, ONLY, 0, 1, one);
  }

  /** Sets a register to a slot's multiplier times the sum of {@code shift + sources[from..to)}. */
  public void extend(int target, int slot, int[] sources, int from, int to, int shift) {
    product(target, slots, slot, sources, from, to, registers + shift * stride);
  }

  void setOne(int target) {
    System.arraycopy(planes, one, planes, registers + target * stride, stride);
  }

  /** Sets a register to the sum of {@code sources[from..to)}. */
  public void add(int target, int[] sources, int from, int to) {
    for (int at = 0; at < stride; at += limb) {
      kernel.gather(planes, windows, sources, from, to, registers + at, stride);
      System.arraycopy(planes, windows, planes, registers + target * stride + at, limb);
    }
  }

  /** Sets a register to a constant times that sum. */
  public void scale(int target, int constant, int[] sources, int from, int to) {
    product(target, constants, constant, sources, from, to, registers);
  }

  /** Sets a register to the factor that was loaded last, times that sum. */
  public void multiply(int target, int[] sources, int from, int to) {
    product(target, factor, 0, sources, from, to, registers);
  }

  /** Makes a register the factor. */
  void load(int source) {
    int at = registers + source * stride;
    for (int i = 0; i < stride / limb; i++) {
      System.arraycopy(planes, at + i * limb, planes, factors + (i + i / 2) * windowSize, limb);
    }
    if (wide) {
      splitFactor();
    }
    for (int product = 0; product < (wide ? 9 : 1); product++) {
      kernel.toCoefficients(planes, factors + product * windowSize);
    }
  }

  /**
   * Four of a wide factor's nine multipliers are its limbs. The others are linear in their sums.
   */
  private void splitFactor() {
    int upper = windows + windowSize;
    kernel.gather(planes, windows, WINDOW_SUMS, 7, 9, factors, windowSize);
    kernel.gather(planes, upper, WINDOW_SUMS, 10, 12, factors, windowSize);
    for (int i = 6; i < 8; i++) {
      kernel.multiply(planes, partials, windows, constants.laneTerms, 0, limbSplits[i], -1, 0);
      kernel.multiply(
          planes,
          factors + i * windowSize,
          upper,
          constants.laneTerms,
          0,
          limbSplits[9 + i],
          partials,
          zero);
    }
    for (int row = 0; row < 9; row += 3) {
      kernel.gather(planes, windows, WINDOW_SUMS, 1, 3, factors + row * windowSize, windowSize);
      kernel.multiply(
          planes,
          factors + (row + 2) * windowSize,
          windows,
          constants.laneTerms,
          0,
          limbSplits[2],
          -1,
          0);
    }
  }

  /** Adds a register, summed over the lanes, to an output. */
  public void emit(int output, int source) {
    for (int at = 0; at < stride; at += limb) {
      long sum = kernel.sumLanes(planes, registers + source * stride + at, freeLabels);
      sums[output] ^= sum << Kernel.BITS * (at / limb);
    }
  }

  private void product(
      int target, Source source, int slot, int[] sources, int from, int to, int base) {
    if ((++gates & POLL_MASK) == 0) {
      run.poll();
    }
    int out = registers + target * stride;
    if (wide) {
      wideProduct(out, source, 9 * slot, sources, from, to, base);
    } else {
      kernel.gather(planes, windows, sources, from, to, base, stride);
      part(out, source, slot, 0, -1, 0);
    }
  }

  /** The nine products of {@link Gf64}: limb 2i + j is P(i,j) + P(i,2) + P(2,j) + P(2,2). */
  private void wideProduct(
      int out, Source source, int entry, int[] sources, int from, int to, int base) {
    for (int i = 0; i < 4; i++) {
      int window = windows + (i + i / 2) * windowSize;
      kernel.gather(planes, window, sources, from, to, base + i * limb, stride);
    }
    for (int i = 0; i < WINDOW_SUMS.length; i += 3) {
      int window = windows + WINDOW_SUMS[i] * windowSize;
      kernel.gather(planes, window, WINDOW_SUMS, i + 1, i + 3, windows, windowSize);
    }
    int rows = partials;
    int columns = partials + 2 * limb;
    int corner = partials + 4 * limb;
    part(corner, source, entry, 8, -1, 0);
    for (int i = 0; i < 2; i++) {
      part(rows + i * limb, source, entry, 3 * i + 2, -1, 0);
      part(columns + i * limb, source, entry, 6 + i, corner, zero);
    }
    for (int i = 0; i < 4; i++) {
      part(out + i * limb, source, entry, i + i / 2, rows + i / 2 * limb, columns + i % 2 * limb);
    }
  }

  private void part(
      int out, Source source, int firstEntry, int product, int addend, int otherAddend) {
    int entry = firstEntry + product;
    int window = windows + product * windowSize;
    kernel.multiply(
        planes,
        out,
        window,
        source.laneTerms,
        source.termStep * entry,
        source.values[entry],
        addend,
        otherAddend);
  }
}
