package org.copse.checker.cuts;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.copse.checker.proof.Meter;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Step;
import org.jspecify.annotations.Nullable;

/**
 * Checks that no point of a {@link Program} costs less than a limit, by a tree in preorder.
 *
 * <p>A node fixes some columns. {@code branch} splits it on one more, so the leaves cover all
 * points. The other lines give multipliers. Take from the cost each row's surplus times its
 * multiplier, which is negative only for an equation: no point gets dearer. What is left is a
 * constant and a <em>reduced cost</em> for each column, so its least value in the node is easy to
 * add up, and is a bound. All sums are exact, and one that overflows is refused.
 */
final class BranchTree {
  private static final byte FREE = 0;
  private static final byte ZERO = 1;
  private static final byte ONE = 2;
  private static final int LARGEST_SHIFT = 62;

  private final Program program;
  private final long limit;
  private final ProofDriver proof;
  private final Program.@Nullable Row[] built;
  private final byte[] state;
  private final long[] reducedCost;

  /** The columns that are fixed, in order, so that a branch can be undone. */
  private final int[] trail;

  private int fixed;

  /** For each branch whose second child is still to come: the trail's length, column and value. */
  private final Deque<int[]> pending = new ArrayDeque<>();

  /**
   * Before the first branch, a column that is fixed to 0 is gone for good, and leaves this list.
   */
  private int[] live;

  private final boolean[] gone;
  private final Program.Sum sum;

  BranchTree(Program program, long limit, ProofDriver proof) {
    this.program = program;
    this.limit = limit;
    this.proof = proof;
    built = new Program.Row[program.rows().size()];
    state = new byte[program.costs().length];
    reducedCost = new long[state.length];
    trail = new int[state.length];
    gone = new boolean[state.length];
    sum = new Program.Sum(gone);
    live = IntStream.range(0, state.length).toArray();
    Arrays.stream(program.required()).forEach(column -> state[column] = ONE);
  }

  void check() {
    boolean isRoot = true;
    for (boolean open = true; open; ) {
      Step step = proof.next();
      proof.meter().charge(2L * live.length);
      switch (step.rule()) {
        case "branch" -> {
          isRoot = false;
          branch(step);
        }
        case "fix" -> fixByReducedCosts(step, isRoot);
        case "dual" -> {
          int shift = readShift(step);
          step.require(
              slack(lagrangeBound(step, shift, true), shift, limit).signum() < 0,
              "the bound does not reach the limit");
          open = backtrack();
        }
        case "ray" -> {
          // Without costs every point costs 0, so a positive bound shows that there is none.
          step.require(lagrangeBound(step, 0, false) > 0, "the multipliers show no contradiction");
          open = backtrack();
        }
        default -> throw step.error("no such rule may stand here");
      }
      step.end();
    }
  }

  private void branch(Step step) {
    int column = step.index(state.length);
    boolean one = step.number(0, 1) == 1;
    step.require(state[column] == FREE, "the column is fixed already");
    pending.push(new int[] {fixed, column, one ? 0 : 1});
    fix(column, one);
    propagate();
  }

  /** Goes on to the next node that is still open, and returns whether there is one. */
  private boolean backtrack() {
    int[] next = pending.poll();
    if (next != null) {
      while (fixed > next[0]) {
        state[trail[--fixed]] = FREE;
      }
      fix(next[1], next[2] == 1);
      propagate();
    }
    return next != null;
  }

  private void fix(int column, boolean one) {
    state[column] = one ? ONE : ZERO;
    trail[fixed++] = column;
  }

  /**
   * The bound takes each free column at its cheaper value. The other value adds the size of its
   * reduced cost, and where that reaches the limit, no point under the limit has it.
   */
  private void fixByReducedCosts(Step step, boolean isRoot) {
    long own = step.number(limit, Long.MAX_VALUE);
    int shift = readShift(step);
    BigInteger slack = slack(lagrangeBound(step, shift, true), shift, own);
    long most =
        slack.signum() < 0 ? -1 : slack.min(BigInteger.valueOf(Long.MAX_VALUE)).longValueExact();
    for (int column : live) {
      if (state[column] == FREE && Math.absExact(reducedCost[column]) > most) {
        fix(column, reducedCost[column] < 0);
      }
    }
    propagate();
    if (isRoot) {
      proof.meter().charge(built.length + (long) Meter.OBJECT * live.length);
      for (int column : live) {
        gone[column] = state[column] == ZERO;
      }
      live = Arrays.stream(live).filter(column -> !gone[column]).toArray();
      Arrays.fill(built, null);
    }
  }

  /** An equation that can only be met at its lowest or its highest value fixes all its columns. */
  private void propagate() {
    for (int index = 0; index < program.ownRows(); index++) {
      Program.Row row = row(index);
      int[] columns = row.columns();
      long lowest = 0;
      long highest = 0;
      for (int i = 0; row.isEquation() && i < columns.length; i++) {
        int coefficient = state[columns[i]] == ZERO ? 0 : row.coefficients()[i];
        lowest += state[columns[i]] == ONE || coefficient < 0 ? coefficient : 0;
        highest += state[columns[i]] == ONE || coefficient > 0 ? coefficient : 0;
      }
      boolean forces = lowest < highest && (lowest == row.least() || highest == row.least());
      for (int i = 0; forces && i < columns.length; i++) {
        if (state[columns[i]] == FREE) {
          fix(columns[i], (row.coefficients()[i] > 0) == (highest == row.least()));
        }
      }
    }
  }

  private static int readShift(Step step) {
    return (int) step.number(-LARGEST_SHIFT, LARGEST_SHIFT);
  }

  /**
   * Reads pairs of a row and its multiplier. All counts units of 2^-shift, and costs round down.
   */
  private long lagrangeBound(Step step, int shift, boolean withCosts) {
    for (int column : live) {
      long cost = withCosts && state[column] != ZERO ? program.costs()[column] : 0;
      reducedCost[column] = shift < 0 ? cost >> -shift : Math.multiplyExact(cost, 1L << shift);
    }
    long bound = 0;
    while (step.hasArgument()) {
      Program.Row row = row(step.index(built.length));
      long multiplier = step.number(row.isEquation() ? -Long.MAX_VALUE : 0, Long.MAX_VALUE);
      bound = Math.addExact(bound, Math.multiplyExact(multiplier, row.least()));
      int[] columns = row.columns();
      for (int i = 0; i < columns.length; i++) {
        if (state[columns[i]] != ZERO) {
          long taken = Math.multiplyExact(multiplier, row.coefficients()[i]);
          reducedCost[columns[i]] = Math.subtractExact(reducedCost[columns[i]], taken);
        }
      }
    }
    for (int column : live) {
      if (state[column] == ONE || reducedCost[column] < 0) {
        bound = Math.addExact(bound, reducedCost[column]);
      }
    }
    return bound;
  }

  /** Returns how far a bound is below the highest whole cost under a limit. */
  private static BigInteger slack(long bound, int shift, long under) {
    BigInteger highest = BigInteger.valueOf(under).subtract(BigInteger.ONE);
    return highest.shiftLeft(shift).subtract(BigInteger.valueOf(bound));
  }

  /** Returns a row without the columns that are gone, and pays for reading it. */
  private Program.Row row(int index) {
    Program.Row row = built[index];
    if (row == null) {
      proof.meter().charge(3 * Meter.OBJECT);
      row = program.rows().get(index).build(sum);
      built[index] = row;
    }
    proof.meter().charge(2 + 2L * row.columns().length);
    return row;
  }
}
