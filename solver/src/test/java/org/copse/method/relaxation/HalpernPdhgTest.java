package org.copse.method.relaxation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import org.copse.run.Run;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;

class HalpernPdhgTest {
  /** Minimise x + 2y - z, where x + y + z = 2, y - x is at least 1/2, and x + y at least 0. */
  private static final class Small implements LinearProgram {
    @Override
    public double[] lower() {
      return new double[] {0, 0, 0};
    }

    @Override
    public double[] upper() {
      return new double[] {1, 1, 1};
    }

    @Override
    public int equalities() {
      return 1;
    }

    // The equality is written as -x - y - z = -2, so that its multiplier is negative.
    @Override
    public void reducedCosts(double[] dual, double[] into) {
      into[0] = 1 + dual[0] + dual[1] - dual[2];
      into[1] = 2 + dual[0] - dual[1] - dual[2];
      into[2] = -1 + dual[0];
    }

    @Override
    public void violations(double[] primal, double[] into) {
      into[0] = -2 + primal[0] + primal[1] + primal[2];
      into[1] = 0.5 + primal[0] - primal[1];
      into[2] = -primal[0] - primal[1];
    }

    @Override
    public void precondition(double[] primalStep, double[] dualStep) {
      Arrays.fill(primalStep, 1.0 / 3);
      Arrays.fill(dualStep, 1.0 / 3);
    }
  }

  @Test
  void restartsReachTheOptimumAndItsMultipliers() {
    double[] primal = new double[3];
    double[] dual = new double[3];
    HalpernPdhg solver = new HalpernPdhg();
    try (Run run = Solved.run(settings -> {})) {
      for (int restart = 0; restart < 30; restart++) {
        solver.restart(new Small(), primal, dual, 100, run);
      }
    }
    assertArrayEquals(new double[] {0.25, 0.75, 1}, primal, 1e-6);
    assertArrayEquals(new double[] {-1.5, 0.5, 0}, dual, 1e-6);
  }
}
