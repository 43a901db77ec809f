package org.copse.method.localsearch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.copse.graph.Graph;
import org.copse.graph.GraphBuilder;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalSearchTest {
  private static final int FREE = -1;
  private static final int SIDE = 8;
  private static final Graph GRID = grid();

  private static Graph grid() {
    GraphBuilder builder = new GraphBuilder();
    for (int v = 0; v < SIDE * SIDE; v++) {
      if (v % SIDE > 0) {
        builder.add(v - 1, v, 1, false);
      }
      if (v >= SIDE) {
        builder.add(v - SIDE, v, 1, false);
      }
    }
    return builder.build(SIDE * SIDE, false);
  }

  private static Graph randomGraph(int n, boolean directed, SplittableRandom random) {
    GraphBuilder builder = new GraphBuilder();
    for (int edges = random.nextInt(n * n); edges > 0; edges--) {
      int u = random.nextInt(n);
      int v = random.nextInt(n);
      if (u != v) {
        builder.add(u, v, 1, directed);
      }
    }
    return builder.build(n, directed);
  }

  private static void assertPath(Graph graph, int from, int to, int[] path) {
    assertEquals(path.length, Arrays.stream(path).distinct().count());
    for (int i = 1; i < path.length; i++) {
      assertTrue(graph.arc(path[i - 1], path[i]) >= 0);
    }
    if (path.length > 0) {
      assertTrue(from == FREE || path[0] == from);
      assertTrue(to == FREE || path[path.length - 1] == to);
    }
  }

  private static void assertCycle(Graph graph, int[] cycle) {
    assertPath(graph, FREE, FREE, cycle);
    assertTrue(graph.arc(cycle[cycle.length - 1], cycle[0]) >= 0);
  }

  private static void step(Rerouting search, Meter meter) {
    if (search.isStalled()) {
      search.restart(meter);
    } else {
      search.lengthen(meter);
    }
  }

  @Test
  void everyMoveKeepsThePathSimpleAndItsEnds() {
    SplittableRandom random = new SplittableRandom(1);
    Meter meter = Meter.ample();
    try (Run run = Solved.run(settings -> {})) {
      for (int trial = 0; trial < 200; trial++) {
        int n = random.nextInt(1, 30);
        Graph graph = randomGraph(n, random.nextBoolean(), random);
        int from = random.nextBoolean() ? FREE : random.nextInt(n);
        int to = random.nextBoolean() ? FREE : random.nextInt(n);
        Route route = Route.of(graph, from, to);
        Rerouting path = Rerouting.ofPath(route, run);
        Rerouting cycle = Rerouting.ofCycle(graph, run);
        for (int move = 0; move < 50; move++) {
          step(path, meter);
          assertPath(graph, from, to, path.vertices());
          step(cycle, meter);
          if (cycle.length() > 0) {
            assertCycle(graph, cycle.vertices());
          }
        }
        if (!route.hasLast()) {
          PosaRotations rotations = PosaRotations.retreating(route, n, run);
          for (int move = 0; move < 50; move++) {
            rotations.step(meter);
            assertPath(graph, from, to, rotations.path());
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"-1, -1", "0, -1", "-1, 0", "0, 7"})
  void reroutingAndRotationsEachCoverAGrid(int from, int to) {
    try (Run run = Solved.run(settings -> {})) {
      Meter meter = Meter.of(1e9);
      Rerouting rerouting = Rerouting.ofPath(Route.of(GRID, from, to), run);
      while (rerouting.length() < GRID.n() && meter.hasCredit()) {
        step(rerouting, meter);
      }
      PosaRotations rotations = PosaRotations.persistent(Route.of(GRID, from, to), run);
      do {
        rotations.step(meter);
      } while (rotations.pathLength() < GRID.n() && meter.hasCredit());
      for (int[] path : new int[][] {rerouting.vertices(), rotations.path()}) {
        assertEquals(GRID.n(), path.length);
        assertPath(GRID, from, to, path);
      }
    }
  }

  @Test
  void rotationsCloseAHamiltonianCycleOfAGrid() {
    try (Run run = Solved.run(settings -> {})) {
      Meter meter = Meter.of(1e9);
      PosaRotations search = PosaRotations.persistent(Route.of(GRID, FREE, FREE), run);
      do {
        search.step(meter);
      } while (search.cycleLength(meter) < GRID.n() && meter.hasCredit());
      assertEquals(GRID.n(), search.cycle().length);
      assertCycle(GRID, search.cycle());
    }
  }

  @ParameterizedTest
  @CsvSource({"10", "30", "50"})
  void shortestPathIsReroutedToAnExactSize(int k) {
    try (Run run = Solved.run(settings -> {})) {
      Meter meter = Meter.of(1e9);
      Rerouting search = Rerouting.ofShortestPath(GRID, 0, SIDE - 1, run);
      assertEquals(SIDE, search.length());
      while (search.length() < k && meter.hasCredit()) {
        search.approach(k, meter);
      }
      assertEquals(k, search.length());
      assertPath(GRID, 0, SIDE - 1, search.vertices());
    }
  }
}
