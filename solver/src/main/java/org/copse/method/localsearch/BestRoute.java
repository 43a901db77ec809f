package org.copse.method.localsearch;

import static org.copse.method.localsearch.Route.NONE;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.copse.run.Meter;

/**
 * The best witness among the cycles that it is shown. A path that is too long counts as the
 * cheapest one that is left when its free ends are trimmed.
 */
final class BestRoute implements ChainedSearch.Observer {
  private static final int TRIM_COST = 30;

  /** A cost that is lower by less than this share may be the same one, added up otherwise. */
  private static final double ROUNDING = 1e-12;

  private final Terrain terrain;

  /** The witness is so many vertices of a layout from a place on. It is copied only on demand. */
  private Layout layout = Layout.of(Runs.EMPTY);

  private int start;
  private int count;
  private double score = Double.POSITIVE_INFINITY;

  BestRoute(Terrain terrain) {
    this.terrain = terrain;
  }

  /** Returns the vertices in order, without the hub. There are none before the first witness. */
  int[] route() {
    int[] cycle = layout.toArray();
    int[] route = new int[count];
    Arrays.setAll(route, i -> cycle[(start + i) % cycle.length]);
    Goal goal = terrain.goal;
    if (count > 0 && goal.cycle() && goal.from() != NONE) {
      Ints.rotate(route, -Ints.indexOf(route, goal.from()));
    } else if (count > 0 && (route[0] == goal.to() || route[count - 1] == goal.from())) {
      Ints.reverse(route);
    }
    return route;
  }

  int size() {
    return count;
  }

  /** Returns the witness's cost, or minus its size if the longest is sought. */
  double score() {
    return score;
  }

  /** Takes a witness if it is better, and returns whether it was. */
  boolean consider(int[] witness) {
    double other =
        terrain.goal.longest() ? -witness.length : terrain.costOfCycle(terrain.closed(witness));
    if (other >= score) {
      return false;
    }
    layout = Layout.of(witness);
    start = 0;
    count = witness.length;
    score = other;
    return true;
  }

  @Override
  public void see(Circuit circuit, double cost, Meter meter) {
    Goal goal = terrain.goal;
    int vertices = circuit.size() - (goal.cycle() ? 0 : 1);
    int excess = vertices - goal.vertices();
    if (goal.longest()) {
      keep(circuit, 0, vertices, -vertices);
    } else if (excess == 0) {
      keep(circuit, 0, vertices, cost);
    } else if (excess > 0 && goal.hasFreeEnd()) {
      trim(circuit, cost, excess, meter);
    }
  }

  private void trim(Circuit circuit, double cost, int excess, Meter meter) {
    meter.charge((long) TRIM_COST * excess);
    int k = terrain.goal.vertices();
    double left = cost;
    for (int i = k; i < k + excess; i++) {
      left -= costInto(circuit, i);
    }
    int fewest = isPrescribed(vertex(circuit, k + excess - 1)) ? excess : 0;
    int most = isPrescribed(vertex(circuit, 0)) ? 0 : excess;
    for (int skipped = 0; skipped <= most; skipped++) {
      if (skipped > 0) {
        left += costInto(circuit, k + skipped - 1) - costInto(circuit, skipped);
      }
      if (skipped >= fewest) {
        keep(circuit, skipped, k, left);
      }
    }
  }

  private void keep(Circuit circuit, int skipped, int vertices, double found) {
    if (found < score - Math.abs(found) * ROUNDING) {
      score = found;
      layout = circuit.layout();
      start = firstPlace(circuit) + skipped;
      count = vertices;
    }
  }

  private boolean isPrescribed(int v) {
    return v == terrain.goal.from() || v == terrain.goal.to();
  }

  private double costInto(Circuit circuit, int i) {
    return terrain.cost(vertex(circuit, i - 1), vertex(circuit, i));
  }

  /** Returns the i-th vertex after the hub. */
  private int vertex(Circuit circuit, int i) {
    return circuit.at((firstPlace(circuit) + i) % circuit.size());
  }

  private int firstPlace(Circuit circuit) {
    return terrain.hub == NONE ? 0 : circuit.position(terrain.hub) + 1;
  }
}
