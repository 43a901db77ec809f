package org.copse.method.sieve;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.copse.algebra.Gf16;
import org.copse.algebra.SlicedField;
import org.copse.run.OutOfReach;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/**
 * A circuit that is written down gate by gate, for the polynomials whose dynamic programs multiply
 * two partial results.
 *
 * <p>A <em>wire</em> is the number of the gate that it comes from. Gates that no output needs are
 * dropped, so a builder need not know which states can still finish, and registers are reused as
 * soon as a wire has been read for the last time.
 */
public final class Program implements Circuit {
  /** The wire that is always 0, and has no gate. */
  public static final int ZERO = -1;

  public static final int ONE = 0;

  /** What a gate takes while it is built, at most. */
  private static final int BYTES_PER_ENTRY = 40;

  private static final int CONSTANT_ONE = 0;
  private static final int SUM = 1;
  private static final int LABEL = 2;
  private static final int SCALE = 3;
  private static final int PRODUCT = 4;
  private static final int OUTPUT = 5;

  /** Gives a carrier's r for each label, followed by its y for each position. */
  public interface Form {
    long[] of(int carrier, CoefficientStreams draws, SlicedField field);
  }

  /** Gives a constant by its number. */
  public interface Constants {
    long of(long number, CoefficientStreams draws);
  }

  private final int labels;
  private final int positions;
  private final Form form;
  private final Constants constantOf;
  private final Run run;

  // Each gate has a kind, an operand, and the wires whose sum it works on.
  private final IntArrayList kinds = new IntArrayList();
  private final LongArrayList operands = new LongArrayList();
  private final IntArrayList starts = IntArrayList.newListWith(0);
  private final IntArrayList inputs = new IntArrayList();

  private final IntArrayList carriers = new IntArrayList();
  private final LongArrayList constants = new LongArrayList();
  private final LongArrayList outputKeys = new LongArrayList();

  /** For each gate: kind, target, operand, the end of the gate, and then its source registers. */
  private int[] code = new int[0];

  private int registers;
  private Size size = new Size(0, 0);

  public Program(int labels, int positions, Form form, Constants constantOf, Run run) {
    if (labels > Sweep.MOST_LABELS) {
      throw new OutOfReach("the sieve takes at most " + Sweep.MOST_LABELS + " labels");
    }
    this.labels = labels;
    this.positions = positions;
    this.form = form;
    this.constantOf = constantOf;
    this.run = run;
    gate(CONSTANT_ONE, 0, ONE);
  }

  public int sum(int... wires) {
    return wires.length == 1 ? wires[0] : gate(SUM, 0, wires);
  }

  /** Returns the sum times the multiplier of a carrier at a position. */
  public int label(int carrier, int position, int... wires) {
    return gate(LABEL, (long) carrier * positions + position, wires);
  }

  public int scale(long constant, int... wires) {
    return gate(SCALE, constant, wires);
  }

  /** Returns the product. Products in a row that have the same factor are cheaper. */
  int product(int factor, int other) {
    if (factor == ZERO || factor == ONE || other == ONE) {
      return factor == ONE ? other : factor;
    }

    return gate(PRODUCT, factor, other);
  }

  /** Adds an output, under a key that {@link #run} reports. */
  public void output(long key, int... wires) {
    if (gate(OUTPUT, outputKeys.size(), sum(wires)) != ZERO) {
      outputKeys.add(key);
    }
  }

  private int gate(int kind, long operand, int... wires) {
    for (int wire : wires) {
      if (wire != ZERO) {
        inputs.add(wire);
      }
    }
    if (inputs.size() == starts.getLast()) {
      return ZERO;
    }
    kinds.add(kind);
    operands.add(operand);
    starts.add(inputs.size());
    if (kinds.size() % 4096 == 0) {
      run.poll();
      run.requireMemory(
          "the sieve's circuit", BYTES_PER_ENTRY * (2.0 * kinds.size() + inputs.size() / 2.0));
      if (5.0 * kinds.size() + inputs.size() > 1e9) {
        throw new OutOfReach("the sieve's circuit would have too many gates");
      }
    }
    return kinds.size() - 1;
  }

  /** Ends the building: drops the gates that are of no use, and gives the others registers. */
  public Program compiled() {
    int[] lastUse = new int[kinds.size()];
    for (int gate = kinds.size() - 1; gate > 0; gate--) {
      lastUse[gate] = kinds.get(gate) == OUTPUT ? gate : lastUse[gate];
      for (int wire : lastUse[gate] == 0 ? new int[0] : reads(gate)) {
        lastUse[wire] = Math.max(lastUse[wire], gate);
      }
    }
    int[] register = new int[kinds.size()];
    IntArrayList free = new IntArrayList();
    IntArrayList written = IntArrayList.newListWith(CONSTANT_ONE, 0, 0, 4);
    LongIntHashMap carrierNumbers = new LongIntHashMap();
    LongIntHashMap constantNumbers = new LongIntHashMap();
    double products = 0;
    registers = 1;
    for (int gate = 1; gate < kinds.size(); gate++) {
      if (lastUse[gate] == 0) {
        continue;
      }
      int kind = kinds.get(gate);
      long operand = operands.get(gate);
      int resolved = kind == PRODUCT ? register[(int) operand] : (int) operand;
      if (kind == LABEL) {
        int carrier = carrierNumbers.getIfAbsentPut(operand / positions, carriers.size());
        if (carrier == carriers.size()) {
          carriers.add((int) (operand / positions));
        }
        resolved = slot(carrier, (int) (operand % positions));
      } else if (kind == SCALE) {
        resolved = constantNumbers.getIfAbsentPut(operand, constants.size());
        if (resolved == constants.size()) {
          constants.add(operand);
        }
      }
      if (kind != OUTPUT) {
        register[gate] = free.isEmpty() ? registers++ : free.removeAtIndex(free.size() - 1);
      }
      written.addAll(
          kind,
          register[gate],
          resolved,
          written.size() + 4 + starts.get(gate + 1) - starts.get(gate));
      for (int at = starts.get(gate); at < starts.get(gate + 1); at++) {
        written.add(register[inputs.get(at)]);
      }
      for (int wire : reads(gate)) {
        if (wire != ONE && lastUse[wire] == gate) {
          lastUse[wire] = -1;
          free.add(register[wire]);
        }
      }
      products += kind == PRODUCT ? 1.5 : kind == SUM ? 0.4 : 1;
    }
    code = written.toArray();
    size = new Size(products, code.length - 4 * products);
    return this;
  }

  private int[] reads(int gate) {
    boolean product = kinds.get(gate) == PRODUCT;
    int[] wires = new int[starts.get(gate + 1) - starts.get(gate) + (product ? 1 : 0)];
    for (int at = starts.get(gate); at < starts.get(gate + 1); at++) {
      wires[at - starts.get(gate)] = inputs.get(at);
    }
    if (product) {
      wires[wires.length - 1] = (int) operands.get(gate);
    }
    return wires;
  }

  /** Makes one run over GF(2^16), and returns the least key of an output that is not zero. */
  public OptionalLong run(RandomGenerator random) {
    if (outputKeys.isEmpty()) {
      return OptionalLong.empty();
    }
    long[] sums =
        new Sweep(this, Gf16.FIELD, CoefficientStreams.fresh(random).remembered(), run).sum();
    return IntStream.range(0, sums.length)
        .filter(i -> sums[i] != 0)
        .mapToLong(outputKeys::get)
        .min();
  }

  /** Makes up to so many runs, and returns what the first hit does. */
  public OptionalLong run(RandomGenerator random, int runs) {
    OptionalLong hit = OptionalLong.empty();
    for (int i = 0; i < runs && hit.isEmpty(); i++) {
      run.poll();
      hit = run(random);
    }
    return hit;
  }

  @Override
  public void evaluate(Lanes lanes) {
    int loaded = -1;
    for (int at = 0; at < code.length; at = code[at + 3]) {
      int target = code[at + 1];
      int operand = code[at + 2];
      switch (code[at]) {
        case CONSTANT_ONE -> lanes.setOne(target);
        case SUM -> lanes.add(target, code, at + 4, code[at + 3]);
        case LABEL -> lanes.extend(target, operand, code, at + 4, code[at + 3], 0);
        case SCALE -> lanes.scale(target, operand, code, at + 4, code[at + 3]);
        case PRODUCT -> {
          if (loaded != operand) {
            lanes.load(operand);
            loaded = operand;
          }
          lanes.multiply(target, code, at + 4, code[at + 3]);
        }
        default -> lanes.emit(operand, code[at + 4]);
      }
      loaded = loaded == target ? -1 : loaded;
    }
  }

  @Override
  public int labels() {
    return labels;
  }

  @Override
  public int carriers() {
    return carriers.size();
  }

  @Override
  public int positions() {
    return positions;
  }

  @Override
  public long[] coefficients(int carrier, CoefficientStreams draws, SlicedField field) {
    return form.of(carriers.get(carrier), draws, field);
  }

  @Override
  public long[] constants(CoefficientStreams draws) {
    return Arrays.stream(constants.toArray()).map(number -> constantOf.of(number, draws)).toArray();
  }

  @Override
  public int slot(int carrier, int position) {
    return carrier * positions + position;
  }

  @Override
  public long registers() {
    return registers;
  }

  @Override
  public int outputs() {
    return outputKeys.size();
  }

  @Override
  public Size size() {
    return size;
  }
}
