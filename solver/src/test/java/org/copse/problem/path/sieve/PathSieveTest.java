package org.copse.problem.path.sieve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.copse.algebra.Gf16;
import org.copse.algebra.Gf64;
import org.copse.algebra.Kernels;
import org.copse.algebra.SlicedField;
import org.copse.generate.Families;
import org.copse.method.sieve.Circuit;
import org.copse.method.sieve.CoefficientStreams;
import org.copse.method.sieve.Sweep;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Answer;
import org.copse.run.Run;
import org.copse.run.Settings;
import org.copse.testing.Sample;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathSieveTest {
  private static long[] sum(
      Circuit circuit,
      SlicedField field,
      long[] prefix,
      Settings.KernelChoice kernel,
      int threads) {
    CoefficientStreams draw =
        (v, count) ->
            new SplittableRandom(v)
                .longs(count)
                .map(x -> field.limbs() == 1 ? x & 0xffff : x)
                .toArray();
    try (Run run =
        Solved.run(
            settings -> {
              settings.kernel = kernel;
              settings.threads = threads;
            })) {
      return new Sweep(circuit, field, draw, run).sums(new long[][] {prefix})[0];
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 6, 7, 8, 9, 10, 13})
  void vectorAndLongKernelsAgreeBitForBit(int k) {
    assumeTrue(Kernels.fastest().kernel() != Kernels.plain(), Kernels.fastest().description());
    PathQuestion question = Families.random(24, 60, k, 3, k);
    for (Circuit circuit :
        List.of(new PathCircuit(question), new LightPathCircuit(question, 2L * k))) {
      for (SlicedField field : List.of(Gf16.FIELD, Gf64.FIELD)) {
        for (long[] prefix :
            List.of(new long[0], new SplittableRandom(k).longs(k / 3, 0, 1 << 16).toArray())) {
          long[] plain = sum(circuit, field, prefix, Settings.KernelChoice.LONG, 1);
          assertTrue(Arrays.stream(plain).anyMatch(value -> value != 0));
          assertArrayEquals(plain, sum(circuit, field, prefix, Settings.KernelChoice.VECTOR, 1));
          assertArrayEquals(plain, sum(circuit, field, prefix, Settings.KernelChoice.VECTOR, 3));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Settings.KernelChoice.class)
  void sweepOverManyBlocksTellsYesFromNoAndProvesIt(Settings.KernelChoice kernel) {
    for (boolean planted : new boolean[] {true, false}) {
      Solved.of(
              Solved.write(Families.hubs(2, 3, 12, planted, 5)),
              Solved.alone("sieve", Settings.ProofMode.ALWAYS)
                  .andThen(s -> s.kernel = kernel)
                  .andThen(s -> s.threads = 2))
          .assertOptimum(planted ? 11 : Sample.NONE)
          .assertVerified();
    }
  }

  @Test
  void falseNoInsideTheSelfReductionIsRetried() {
    PathQuestion question = Families.hubs(2, 3, 6, true, 1);
    try (Run run = Solved.run(settings -> {})) {
      WalkCircuit.Hit hit = new PathCircuit(question).sweep(run.random(), run).orElseThrow();
      SplittableRandom lucky = run.random();
      AtomicInteger zeros = new AtomicInteger(5000);
      RandomGenerator unluckyAtFirst = () -> zeros.getAndDecrement() > 0 ? 0 : lucky.nextLong();
      int[] path = PathSelfReduction.extract(question, hit, unluckyAtFirst, run);
      assertTrue(zeros.get() < 0);
      assertEquals(12, Arrays.stream(path).distinct().count());
      assertTrue(
          IntStream.range(1, 12).allMatch(i -> question.graph().arc(path[i - 1], path[i]) >= 0));
    }
  }

  @ParameterizedTest
  @CsvSource({"1,12", "12,12", "13,24", "30,36", "100,109"})
  void answerStatesABoundThatMeetsTheErrorBits(int asked, int stated) {
    Solved solved =
        Solved.of(
            Solved.write(Families.cliques(12, 2, 1)),
            Solved.alone("sieve", Settings.ProofMode.NEVER).andThen(s -> s.errorBits = asked));
    assertTrue(solved.text().contains("at most 2^-" + stated + "\n"), solved::text);
  }

  @Test
  void weightsOutOfReachAreSaidToNeedEpsilon() {
    Solved solved =
        Solved.of(
            Solved.write(Families.random(40, 120, 8, 1L << 40, 1)),
            Solved.alone("sieve", Settings.ProofMode.AUTO));
    assertEquals(Answer.Status.FEASIBLE, solved.assertVerified().answer().status());
    assertTrue(solved.text().contains("--epsilon"), solved::text);
  }

  @Test
  void commonDivisorAndShiftMakeLargeWeightsSmall() {
    PathQuestion small = Families.random(30, 70, 8, 9, 2);
    PathQuestion large =
        small.on(small.graph().withWeights(w -> 7_777_777_777L * w - 123_456_789_123L));
    Solved expected = Solved.of(Solved.write(large), settings -> {});
    Solved.of(Solved.write(large), Solved.alone("sieve", Settings.ProofMode.ALWAYS))
        .assertOptimum(expected.answer().value())
        .assertVerified();
  }
}
