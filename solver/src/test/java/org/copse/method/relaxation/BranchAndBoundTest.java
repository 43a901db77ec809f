package org.copse.method.relaxation;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Incumbent;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BranchAndBoundTest {
  private static final long WORK = 1_000_000;

  /** A full binary tree, numbered as a heap, whose nodes have given bounds and no witness. */
  private static final class Model {
    final int firstLeaf;
    final IntToLongFunction bound;
    final Set<Integer> busyWorkers = ConcurrentHashMap.newKeySet();
    IntConsumer visit = node -> {};

    Model(int depth, IntToLongFunction bound) {
      firstLeaf = 1 << depth;
      this.bound = bound;
    }

    long boundOf(int node) {
      return node >= firstLeaf ? Question.NONE : bound.applyAsLong(node);
    }

    BranchAndBound search(Incumbent incumbent, Run run) {
      return new BranchAndBound("test", new Node(this, 1), incumbent, run);
    }

    void check(Claim claim) {
      Iterator<String> lines = requireNonNull(claim.proof()).lines().iterator();
      check(1, claim.limit(), lines);
      assertFalse(lines.hasNext());
    }

    private void check(int node, long limit, Iterator<String> lines) {
      String line = lines.next();
      if (line.equals("branch " + node)) {
        check(2 * node, limit, lines);
        check(2 * node + 1, limit, lines);
      } else {
        assertEquals("bound " + node, line);
        assertTrue(boundOf(node) >= limit);
      }
    }
  }

  private record Node(Model model, int number) implements Subproblem {
    @Override
    public Round round(int worker) {
      assertTrue(model.busyWorkers.add(worker));
      model.visit.accept(number);
      model.busyWorkers.remove(worker);
      Proof own = Proof.of("bound " + number);
      if (number >= model.firstLeaf) {
        return Round.infeasible(WORK, () -> own);
      }
      List<Node> children = List.of(new Node(model, 2 * number), new Node(model, 2 * number + 1));
      return Round.bounding(WORK, model.boundOf(number), () -> own)
          .dividing(Proof.of("branch " + number), Question.NONE, children);
    }

    @Override
    public double estimate() {
      return number;
    }

    @Override
    public long bytes() {
      return 0;
    }
  }

  /** The model offers no witness, so any question will do. */
  private static Incumbent deciding(long goal, Run run) {
    return Incumbent.deciding(Solved.read("p mst 2 1 2\ne 1 2 1\n").question(), goal, run);
  }

  @ParameterizedTest
  @CsvSource({"1,1", "1,50", "3,1", "3,50"})
  void everyPauseProvesABoundThatRisesFromNegativeToInfeasible(int threads, int dive) {
    Model model = new Model(13, node -> node - 5000);
    try (Run run = Solved.run(settings -> settings.threads = threads)) {
      Incumbent incumbent = deciding(Question.NONE, run);
      BranchAndBound search = model.search(incumbent, run).withDivesOf(dive);
      search.advance(Meter.of(100.0 * WORK));
      assertTrue(incumbent.lower() < 0);
      for (int turn = 0; turn < 50 && !incumbent.closed(); turn++) {
        model.check(incumbent.state().proved());
        search.advance(Meter.of(500.0 * WORK));
      }
      assertEquals(Question.NONE, incumbent.lower());
      model.check(incumbent.state().proved());
    }
  }

  private static List<Integer> visits(int dive, int rounds) {
    List<Integer> visited = new CopyOnWriteArrayList<>();
    Model model = new Model(3, node -> node);
    model.visit = visited::add;
    try (Run run = Solved.run(settings -> {})) {
      Meter meter = Meter.of((double) rounds * WORK);
      model.search(deciding(Question.NONE, run), run).withDivesOf(dive).advance(meter);
    }
    return visited;
  }

  @Test
  void lowestEstimateGoesFirstUntilTheCreditIsGone() {
    assertEquals(IntStream.rangeClosed(1, 9).boxed().toList(), visits(1, 9));
  }

  @Test
  void diveGoesDepthFirstAndThenReturnsToTheLowestEstimate() {
    assertEquals(List.of(1, 2, 4, 8, 9, 3, 6, 12), visits(5, 8));
  }

  @Test
  void nodeUnderABoundThatReachesTheTargetGetsNoRound() {
    List<Integer> visited = new CopyOnWriteArrayList<>();
    Model model = new Model(2, node -> node == 2 ? -3 : -9);
    model.visit = visited::add;
    try (Run run = Solved.run(settings -> {})) {
      Incumbent incumbent = deciding(-3, run);
      model.search(incumbent, run).advance(Meter.ample());
      assertEquals(List.of(1, 2, 3, 6, 7), visited);
      assertEquals(-3, incumbent.lower());
      model.check(incumbent.state().proved());
    }
  }

  @Test
  void faultInOneThreadEndsTheOthers() {
    Model model = new Model(6, node -> 0);
    model.visit =
        node -> {
          if (node == 5) {
            throw new ArithmeticException();
          }
        };
    try (Run run = Solved.run(settings -> settings.threads = 3)) {
      BranchAndBound search = model.search(deciding(Question.NONE, run), run);
      assertThrows(ArithmeticException.class, () -> search.advance(Meter.ample()));
    }
  }
}
