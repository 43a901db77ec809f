package org.copse.method.relaxation;

import java.util.Arrays;
import org.copse.run.Run;

/**
 * The restarted Halpern primal-dual hybrid gradient method for a {@link LinearProgram}.
 *
 * <p>A step of the primal-dual hybrid gradient (Chambolle and Pock) moves the point against its
 * reduced costs, and then the multipliers along the violations of the reflected point. Its fixed
 * points are the optima, and it expands no distance. Halpern's iteration reflects each step and
 * pulls it back towards an anchor, by 1/(t + 2) at step t, which damps the circling of the plain
 * method. A restart moves the anchor to the newest point.
 *
 * <p>A step is one product with the matrix and one with its transpose, in linear space. Nothing is
 * factorised, so the program may change between restarts. The caller says when to restart, and
 * there is no test of convergence: any multipliers give a bound, which the caller computes exactly.
 */
public final class HalpernPdhg {
  /** Suits costs of about 1 and variables between 0 and 1. */
  private static final double FIRST_PRIMAL_WEIGHT = 0.3;

  /** The share, in logarithms, of the way to its measured value that the weight goes at once. */
  private static final double SMOOTHING = 0.3;

  // The multipliers of an infeasible program run away, and must not take the weight with them.
  private static final double LEAST_PRIMAL_WEIGHT = 1e-4;
  private static final double MOST_PRIMAL_WEIGHT = 1e2;

  private static final int STEPS_PER_POLL = 8;

  /** How much farther the multipliers move than the point. */
  private double primalWeight = FIRST_PRIMAL_WEIGHT;

  /** Returns a solver for a similar program, which starts with what this one has learnt. */
  public HalpernPdhg copy() {
    HalpernPdhg copy = new HalpernPdhg();
    copy.primalWeight = primalWeight;
    return copy;
  }

  /**
   * Anchors at this point and these multipliers, takes so many steps, and overwrites both with the
   * newest. Those are within their bounds: the multiplier of an inequality is not negative.
   */
  public void restart(LinearProgram program, double[] primal, double[] dual, int steps, Run run) {
    Side point = new Side(primal, program.lower(), program.upper());
    double[] floor = new double[dual.length];
    double[] ceiling = new double[dual.length];
    Arrays.fill(floor, 0, program.equalities(), Double.NEGATIVE_INFINITY);
    Arrays.fill(ceiling, Double.POSITIVE_INFINITY);
    Side multipliers = new Side(dual, floor, ceiling);
    program.precondition(point.step, multipliers.step);
    for (int step = 0; step < steps; step++) {
      if (step % STEPS_PER_POLL == 0) {
        run.poll();
      }
      double pull = 1.0 / (step + 2);
      program.reducedCosts(multipliers.current, point.direction);
      point.move(-1 / primalWeight, pull);
      program.violations(point.direction, multipliers.direction);
      multipliers.move(primalWeight, pull);
    }
    adaptPrimalWeight(multipliers.distance() / point.distance());
  }

  /** Lets the weight drift towards the ratio of how far the two sides have moved. */
  private void adaptPrimalWeight(double ratio) {
    if (ratio > 0 && Double.isFinite(ratio)) {
      double wanted = primalWeight * Math.pow(ratio / primalWeight, SMOOTHING);
      primalWeight = Math.max(LEAST_PRIMAL_WEIGHT, Math.min(MOST_PRIMAL_WEIGHT, wanted));
    }
  }

  /** The point or the multipliers, during one restart. */
  private static final class Side {
    final double[] newest;
    final double[] lower;
    final double[] upper;
    final double[] anchor;
    final double[] current;
    final double[] step;

    /** The gradient before a move, and the reflected point after it. */
    final double[] direction;

    Side(double[] newest, double[] lower, double[] upper) {
      this.newest = newest;
      this.lower = lower;
      this.upper = upper;
      anchor = newest.clone();
      current = newest.clone();
      step = new double[newest.length];
      direction = new double[newest.length];
    }

    /** Two short loops, because the compiler vectorises only those. */
    void move(double length, double pull) {
      project(newest, current, step, direction, length, lower, upper);
      reflect(newest, current, direction, anchor, pull);
    }

    private static void project(
        double[] into,
        double[] from,
        double[] step,
        double[] direction,
        double length,
        double[] lower,
        double[] upper) {
      for (int i = 0; i < into.length; i++) {
        into[i] = Math.max(lower[i], Math.min(upper[i], from[i] + length * step[i] * direction[i]));
      }
    }

    private static void reflect(
        double[] newest, double[] current, double[] reflected, double[] anchor, double pull) {
      for (int i = 0; i < newest.length; i++) {
        double value = 2 * newest[i] - current[i];
        reflected[i] = value;
        current[i] = value + pull * (anchor[i] - value);
      }
    }

    /** Returns how far it has come from the anchor, in the norm of the preconditioner. */
    double distance() {
      double sum = 0;
      for (int i = 0; i < newest.length; i++) {
        sum += (newest[i] - anchor[i]) * (newest[i] - anchor[i]) / step[i];
      }
      return Math.sqrt(sum);
    }
  }
}
