package org.copse.portfolio;

import static org.copse.run.Settings.ProofMode.ALWAYS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.copse.checker.Verdict;
import org.copse.question.Answer;
import org.copse.run.Settings;
import org.copse.testing.Sample;
import org.copse.testing.Samples;
import org.copse.testing.Solved;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Branch and cut against other engines, on graphs so large that it must price, fix and branch. Its
 * proofs are then bent to claim one unit too much.
 */
class CutsLargerTest {
  private static final int COUNT = 9 * Samples.SCALE;
  private static final Consumer<Settings.Builder> CUTS = Solved.alone("cuts", ALWAYS);

  @ParameterizedTest
  @CsvSource({
    "path, branch-and-bound, edge subtour escape capacity blossom branch fix dual",
    "longest, decomposition, edge subtour fix dual",
    "cycle, decomposition, edge subtour small ray"
  })
  void answerIsThatOfAnotherEngineAndItsProofShowsNoMore(
      String problem, String other, String rules) {
    Set<String> missing = new TreeSet<>(List.of(rules.split(" ")));
    for (int seed = 0; seed < COUNT; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Sample sample = problem.equals("path") ? towns(random) : band(random);
      String text =
          switch (problem) {
            case "path" -> sample.text();
            case "longest" -> sample.text("longest", "");
            default -> withoutLongCycle(sample.asking(0, -1, -1), other);
          };
      Solved known = Solved.of(text, Solved.alone(other, Settings.ProofMode.AUTO));
      long optimum = known.inFileTerms(known.answer().value());
      int threads = seed < COUNT * 2 / 3 ? 1 : 2;
      AtomicInteger polls = new AtomicInteger();
      Solved solved =
          Solved.of(text, CUTS.andThen(s -> s.threads = threads), () -> polls.incrementAndGet() < 0)
              .assertOptimum(optimum)
              .assertVerified();
      missing.removeIf(solved::uses);
      assertNeedsEveryLeaf(solved, random);
      polls.set(random.nextInt(polls.get() + 1));
      Solved stopped =
          Solved.of(text, CUTS, () -> polls.getAndDecrement() <= 0).assertSound(optimum, ALWAYS);
      if (stopped.answer().hasWitness() && stopped.answer().value() != solved.answer().value()) {
        String worse = lines(stopped, "[ov] .*") + lines(solved, "x .*");
        assertEquals(Verdict.Kind.INVALID, Solved.check(text, "s OPTIMAL\n" + worse).kind());
      }
    }
    assertTrue(missing.isEmpty(), "no proof has " + missing);
  }

  private static void assertNeedsEveryLeaf(Solved solved, SplittableRandom random) {
    List<String> leaves = lines(solved, "x (dual|ray) .*").lines().toList();
    if (!leaves.isEmpty()) {
      String text = solved.text();
      String leaf = leaves.get(random.nextInt(leaves.size())) + "\n";
      int at = text.indexOf(leaf);
      String cut = text.substring(0, at) + text.substring(at + leaf.length());
      assertEquals(Verdict.Kind.INVALID, Solved.check(solved.instanceText(), cut).kind());
    }
  }

  private static String lines(Solved solved, String pattern) {
    return solved
        .text()
        .lines()
        .filter(line -> line.matches(pattern))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** Returns the question for a cycle that is one longer than the longest. */
  private static String withoutLongCycle(Sample sample, String engine) {
    int low = 2;
    int high = sample.n() + 1;
    while (high - low > 1) {
      int k = (low + high) / 2;
      Answer answer =
          Solved.of(sample.text("cycle", k), Solved.alone(engine, Settings.ProofMode.AUTO))
              .answer();
      low = answer.hasWitness() ? answer.witness().size() : low;
      high = answer.hasWitness() ? high : k;
    }
    return sample.text("cycle", high);
  }

  /** Points in the plane, each joined to those near it. A small k suits a plain search. */
  private static Sample towns(SplittableRandom random) {
    int n = 30 + random.nextInt(1 + random.nextInt(170));
    boolean directed = random.nextInt(3) == 0;
    long reward = random.nextInt(4) == 0 ? 150 : 0;
    double[] x = random.doubles(n).toArray();
    double[] y = random.doubles(n).toArray();
    List<long[]> lines = new ArrayList<>();
    for (int u = 0; u < n; u++) {
      for (int v = directed ? 0 : u + 1; v < n; v++) {
        double distance = Math.hypot(x[u] - x[v], y[u] - y[v]);
        if (u != v && distance * distance < 4.0 / n) {
          long weight = (long) (1000 * distance) + random.nextInt(20) - reward;
          lines.add(new long[] {u, v, weight, directed ? 1 : 0});
        }
      }
    }
    int from = random.nextInt(3) == 0 ? random.nextInt(n) : -1;
    return new Sample(n, lines, true, 10 + random.nextInt(9), from, -1);
  }

  /** Each vertex has edges only to the next few, which suits a decomposition. */
  private static Sample band(SplittableRandom random) {
    int n = 30 + random.nextInt(1 + random.nextInt(90));
    boolean directed = random.nextInt(3) == 0;
    List<long[]> lines = new ArrayList<>();
    for (int u = 0; u < n; u++) {
      for (int v = Math.max(0, directed ? u - 4 : u + 1); v < Math.min(n, u + 5); v++) {
        if (u != v && random.nextInt(100) < (directed ? 33 : 40)) {
          lines.add(new long[] {u, v, 1, directed ? 1 : 0});
        }
      }
    }
    int from = random.nextInt(4) == 0 ? random.nextInt(n / 4) : -1;
    int to = random.nextInt(4) == 0 ? n - 1 - random.nextInt(n / 4) : -1;
    return new Sample(n, lines, false, 0, from, to);
  }
}
