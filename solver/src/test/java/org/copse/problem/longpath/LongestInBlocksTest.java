package org.copse.problem.longpath;

import static org.copse.run.Settings.ProofMode.ALWAYS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.copse.checker.Verdict;
import org.copse.testing.CopyOracle;
import org.copse.testing.Kind;
import org.copse.testing.Sample;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;

/** The longest cycle of graphs with several blocks, few of which have a cycle through all. */
class LongestInBlocksTest {
  private static final int BLOCKS = 3;
  private static final int BLOCK_SIZE = 6;

  /** Joins two hubs to the rest of a block, and sometimes two of the rest to each other. */
  private static List<long[]> block(int size, boolean directed, SplittableRandom random) {
    List<long[]> lines = new ArrayList<>();
    for (int v = 2; v < size; v++) {
      lines.add(new long[] {0, v, 1, 0});
      lines.add(new long[] {1, v, 1, 0});
    }
    if (directed || random.nextBoolean()) {
      lines.add(new long[] {random.nextInt(size), random.nextInt(size), 1, directed ? 1 : 0});
    }
    return lines;
  }

  @Test
  void everyEngineProvesTheLongestOfAllBlocksOrABound() {
    boolean weakened = false;
    for (int seed = 0; seed < 5; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      boolean directed = seed % 3 == 0;
      List<long[]> lines = new ArrayList<>();
      int n = 1;
      long longest = 0;
      for (int i = 0; i < BLOCKS; i++) {
        int size = BLOCK_SIZE - random.nextInt(2);
        Sample block = new Sample(size, block(size, directed, random), false, 0, -1, -1);
        int own =
            IntStream.rangeClosed(2, size)
                .filter(k -> CopyOracle.lightestCycle(block, k, directed) != Sample.NONE)
                .max()
                .orElseThrow();
        longest = Math.max(longest, own);
        for (long[] line : block.lines()) {
          lines.add(new long[] {line[0] + n - 1, line[1] + n - 1, 1, line[3]});
        }
        n += size - 1;
      }
      String text = new Sample(n, lines, false, 0, -1, -1).text("cycle", "");
      for (var engine : Kind.CYCLE.engines()) {
        if (engine.takesArcs() || !directed) {
          Solved solved =
              Solved.of(text, Solved.alone(engine.name(), ALWAYS).andThen(s -> s.presolve = true));
          weakened |= solved.assertOptimum(longest).assertVerified().uses("shorter");
        }
      }
      String proof = Solved.of(text, s -> {}).assertOptimum(longest).assertVerified().text();
      String none = "s INFEASIBLE" + proof.substring(proof.indexOf("\nx "));
      assertEquals(Verdict.Kind.INVALID, Solved.check(text, none).kind());
      for (int polls = 1; polls < 200; polls *= 2) {
        AtomicInteger left = new AtomicInteger(polls);
        Solved.of(text, s -> s.proof = ALWAYS, () -> left.getAndDecrement() <= 0)
            .assertSound(longest, ALWAYS);
      }
    }
    assertTrue(weakened);
  }
}
