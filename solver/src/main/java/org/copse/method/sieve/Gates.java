package org.copse.method.sieve;

import org.copse.run.OutOfReach;
import org.copse.run.Run;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * The gates of a {@link Program} as they were written. Each has a kind, an operand, and the wires
 * whose sum it works on. Those come from earlier gates.
 */
final class Gates {
  // The kinds are numbers because they are also the instructions of RegisterCode.
  static final int CONSTANT_ONE = 0;
  static final int SUM = 1;

  /** The operand is the carrier times the positions, plus the position. */
  static final int LABEL = 2;

  /** The operand is the number of a constant. */
  static final int SCALE = 3;

  /** The operand is the wire of the other factor. */
  static final int PRODUCT = 4;

  /** The operand is the number of an output. */
  static final int OUTPUT = 5;

  /** What a gate takes while it is built, at most. */
  private static final int BYTES_PER_ENTRY = 40;

  private static final int GATES_PER_POLL = 4096;

  /** The compiled code must fit in one array. */
  private static final double MOST_CODE_WORDS = 1e9;

  private final IntArrayList kinds = new IntArrayList();
  private final LongArrayList operands = new LongArrayList();
  private final IntArrayList starts = IntArrayList.newListWith(0);
  private final IntArrayList inputs = new IntArrayList();
  private final Run run;

  Gates(Run run) {
    this.run = run;
    add(CONSTANT_ONE, 0, Program.ONE);
  }

  /** Adds a gate and returns its wire, or just returns zero if all its inputs are zero. */
  int add(int kind, long operand, int... wires) {
    for (int wire : wires) {
      assert wire < count() || kind == CONSTANT_ONE : "a gate reads only earlier gates";
      if (wire != Program.ZERO) {
        inputs.add(wire);
      }
    }
    if (inputs.size() == starts.getLast()) {
      return Program.ZERO;
    }
    kinds.add(kind);
    operands.add(operand);
    starts.add(inputs.size());
    if (count() % GATES_PER_POLL == 0) {
      requireRoom();
    }
    return count() - 1;
  }

  private void requireRoom() {
    run.poll();
    run.requireMemory(
        "the sieve's circuit", BYTES_PER_ENTRY * (2.0 * count() + inputs.size() / 2.0));
    if (5.0 * count() + inputs.size() > MOST_CODE_WORDS) {
      throw new OutOfReach("the sieve's circuit would have too many gates");
    }
  }

  int count() {
    return kinds.size();
  }

  int kind(int gate) {
    return kinds.get(gate);
  }

  long operand(int gate) {
    return operands.get(gate);
  }

  int addendCount(int gate) {
    return starts.get(gate + 1) - starts.get(gate);
  }

  /** Returns the wires that a gate reads: its addends, and then a product's factor. */
  int[] reads(int gate) {
    int addends = addendCount(gate);
    boolean product = kind(gate) == PRODUCT;
    int[] wires = new int[addends + (product ? 1 : 0)];
    for (int i = 0; i < addends; i++) {
      wires[i] = inputs.get(starts.get(gate) + i);
    }
    if (product) {
      wires[addends] = (int) operand(gate);
    }
    return wires;
  }
}
