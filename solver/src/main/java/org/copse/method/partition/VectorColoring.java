package org.copse.method.partition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.copse.graph.Graph;
import org.copse.run.Run;

/**
 * A vector colouring, cut by random hyperplanes, as in section 4.3 of "Spotting trees with few
 * leaves". Two vertices at an angle θ come apart with probability θ/π, whatever the vectors, so the
 * colouring need not be optimal for that to be exact.
 */
record VectorColoring(double[][] vectors) implements Partitions {
  /** The dimension. A higher one could widen the angles a little, at a cost in proportion. */
  private static final int RANK = 10;

  private static final int PASSES = 300;

  /** The soft maximum starts as a mean, which untangles, and ends this near to the worst edge. */
  private static final double FINAL_SHARPNESS = 40;

  /** The cost of one vertex or arc in one pass. */
  private static final double STEP_COST = 60;

  /**
   * Solves the semidefinite relaxation at a low rank, as Burer and Monteiro do: unit vectors move,
   * one at a time, against a soft maximum of their products with their neighbours.
   */
  static VectorColoring of(Graph graph, RandomGenerator random, Run run) {
    double[][] vectors = new double[graph.n()][];
    Arrays.setAll(vectors, v -> normalised(gaussian(random)));
    for (int pass = 0; pass < PASSES; pass++) {
      run.poll();
      double sharpness = FINAL_SHARPNESS * pass / PASSES;
      for (int v = 0; v < graph.n(); v++) {
        repel(graph, vectors, v, sharpness);
      }
    }
    return new VectorColoring(vectors);
  }

  /** Moves a vector away from its neighbours, and most from the nearest. */
  private static void repel(Graph graph, double[][] vectors, int v, double sharpness) {
    double[] push = new double[RANK];
    double total = Double.MIN_NORMAL;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      double[] other = vectors[graph.head(arc)];
      double weight = StrictMath.exp(sharpness * dot(vectors[v], other));
      total += weight;
      for (int i = 0; i < RANK; i++) {
        push[i] += weight * other[i];
      }
    }
    double step = 2 / (1 + sharpness);
    for (int i = 0; i < RANK; i++) {
      vectors[v][i] -= step * push[i] / total;
    }
    normalised(vectors[v]);
  }

  static double cost(Graph graph) {
    return STEP_COST * PASSES * graph.size();
  }

  private static double[] gaussian(RandomGenerator random) {
    return DoubleStream.generate(random::nextGaussian).limit(RANK).toArray();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < RANK; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static double[] normalised(double[] vector) {
    vector[0] += dot(vector, vector) < 1e-12 ? 1 : 0;
    double length = Math.sqrt(dot(vector, vector));
    Arrays.setAll(vector, i -> vector[i] / length);
    return vector;
  }

  @Override
  public int count() {
    return 0;
  }

  @Override
  public BitSet draw(int index, RandomGenerator random) {
    double[] normal = gaussian(random);
    BitSet side = new BitSet();
    for (int v = 0; v < vectors.length; v++) {
      side.set(v, dot(vectors[v], normal) >= 0);
    }
    return side;
  }

  @Override
  public double apart(int u, int v) {
    return StrictMath.acos(Math.max(-1, Math.min(1, dot(vectors[u], vectors[v])))) / (2 * Math.PI);
  }

  @Override
  public double bothSecond(int u, int v) {
    return 0.5 - apart(u, v);
  }

  @Override
  public double first(int v) {
    return 0.5;
  }
}
