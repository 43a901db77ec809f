package org.copse.method.sieve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import org.copse.algebra.Gf16;
import org.copse.algebra.Gf64;
import org.copse.algebra.SlicedField;
import org.copse.run.Run;
import org.copse.run.Settings;
import org.copse.testing.Solved;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProgramTest {
  /**
   * Returns (c x0 + x1) (x1 x2 + c x0) at a point, once from the kernel and once from the field.
   */
  @ParameterizedTest
  @EnumSource(Settings.KernelChoice.class)
  void everyGateMatchesTheField(Settings.KernelChoice kernel) {
    for (SlicedField field : List.of(Gf16.FIELD, Gf64.FIELD)) {
      for (int seed = 0; seed < 20; seed++) {
        long mask = field.limbs() == 1 ? 0xffff : -1;
        long salt = 10L * seed;
        CoefficientStreams draws =
            (stream, count) ->
                new SplittableRandom(salt + stream).longs(count).map(x -> x & mask).toArray();
        long[] point = draws.words(5, 3);
        long c = draws.words(4, 1)[0];
        long[] x = new long[3];
        for (int i = 0; i < 9; i++) {
          long[] words = draws.words(i / 3, 4);
          x[i / 3] ^= field.multiply(words[3], field.multiply(words[i % 3], point[i % 3]));
        }
        try (Run run = Solved.run(settings -> settings.kernel = kernel)) {
          Program program =
              new Program(3, 1, (v, from, same) -> from.words(v, 4), (number, from) -> c, run);
          int scaled = program.scale(0, program.label(0, 0, Program.ONE));
          int second = program.label(1, 0, Program.ONE);
          program.output(
              0,
              program.product(
                  program.sum(scaled, second), program.sum(program.label(2, 0, second), scaled)));
          long left = field.multiply(c, x[0]) ^ x[1];
          long right = field.multiply(x[1], x[2]) ^ field.multiply(c, x[0]);
          assertEquals(
              field.multiply(left, right),
              new Sweep(program.compiled(), field, draws, run).sums(new long[][] {point})[0][0]);
        }
      }
    }
  }
}
