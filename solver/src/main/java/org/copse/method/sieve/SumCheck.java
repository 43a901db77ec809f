package org.copse.method.sieve;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.copse.algebra.Gf64;
import org.copse.question.Proof;
import org.copse.run.Run;

/**
 * The prover of the sum-check protocol, for any circuit whose outputs sum to zero.
 *
 * <p>Round i sends the polynomial of degree i that results from fixing the earlier labels at their
 * challenges and summing over the later ones. The round before fixes one of its i + 1 values, so
 * all rounds together take twice the evaluations of a sweep, over GF(2^64).
 */
public final class SumCheck {
  private static final Gf64 FIELD = Gf64.FIELD;

  private SumCheck() {}

  public static double cost(Circuit circuit, Run run) {
    int labels = circuit.labels();
    double shortRounds = 300.0 * labels * labels * circuit.size().products();
    return 2 * Sweep.cost(circuit, FIELD, run) + shortRounds;
  }

  /** Returns the round lines for the claim with this digest, or nothing if the sum is not zero. */
  public static Optional<Proof> rounds(Circuit circuit, byte[] seed, Run run) {
    int labels = circuit.labels();
    MessageDigest sha = Proof.sha256();
    CoefficientStreams draws = (stream, count) -> draw(sha, seed, stream, count);
    Sweep sweep = new Sweep(circuit, FIELD, draws.remembered(), run);
    List<String> lines = new ArrayList<>();
    long[] challenges = new long[labels];
    byte[] transcript = seed;
    long expected = 0;
    for (int round = 1; round <= labels; round++) {
      long[] values = new long[round + 1];
      long[][] points = new long[round][];
      for (int i = 0; i < round; i++) {
        points[i] = Arrays.copyOf(challenges, round);
        points[i][round - 1] = i + 1L;
      }
      long[][] sums = sweep.sums(points);
      for (int i = 0; i < round; i++) {
        values[i + 1] = total(sums[i]);
      }
      values[0] = expected ^ values[1];
      long[] coefficients = FIELD.interpolate(values);

      ByteBuffer bytes = ByteBuffer.allocate(8 * coefficients.length);
      StringBuilder line = new StringBuilder("round " + round);
      for (long coefficient : coefficients) {
        bytes.putLong(coefficient);
        line.append(' ').append(HexFormat.of().toHexDigits(coefficient));
      }
      lines.add(line.toString());
      sha.update(transcript);
      transcript = sha.digest(bytes.array());
      challenges[round - 1] = ByteBuffer.wrap(transcript).getLong();
      expected = FIELD.evaluate(coefficients, challenges[round - 1]);
    }
    // The rounds took the claim on trust. As for the checker, the last value gives a false one
    // away.
    boolean holds = total(sweep.sums(new long[][] {challenges})[0]) == expected;
    return holds ? Optional.of(new Proof(lines)) : Optional.empty();
  }

  private static long total(long[] outputs) {
    return Arrays.stream(outputs).reduce(0, (a, b) -> a ^ b);
  }

  /** Returns the coefficients of a stream, as the checker derives them. */
  public static long[] draw(MessageDigest sha, byte[] seed, int stream, int count) {
    long[] drawn = new long[count];
    ByteBuffer input = ByteBuffer.allocate(seed.length + 8).put(seed).putInt(stream + 1);
    for (int at = 0; at < count; at += 4) {
      byte[] hash = sha.digest(input.putInt(seed.length + 4, at / 4).array());
      ByteBuffer.wrap(hash).asLongBuffer().get(drawn, at, Math.min(4, count - at));
    }
    return drawn;
  }
}
