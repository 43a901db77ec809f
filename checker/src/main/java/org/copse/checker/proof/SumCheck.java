package org.copse.checker.proof;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import org.copse.checker.graph.Graph;

/**
 * The sum-check protocol, made non-interactive by hashing.
 *
 * <p>A polynomial f sums to zero over all Boolean points when there is no witness, and otherwise
 * almost never. Each round moves that claim onto one more random coordinate, until it is a claim
 * about one value of f, which the checker computes itself.
 */
public final class SumCheck {
  private SumCheck() {}

  /** Takes the claim's polynomial, and its digest as the seed. */
  public static void check(Step step, Polynomial polynomial, byte[] seed, ProofDriver proof) {
    proof.takeChance();
    DeclaredWork work = proof.declaredWork(step);
    work.spend(polynomial.work());
    step.require(work.left() == 0, "the declared work is not that of this claim");

    MessageDigest sha = Graph.sha256();
    byte[] transcript = seed;
    long[] point = new long[polynomial.labels()];
    long expected = 0;
    for (int i = 1; i <= point.length; i++) {
      Step round = proof.next("round");
      round.number(i, i);
      proof.meter().charge(Polynomial.HASH + 3L * (i + 1) * Gf64.PRICE);
      long[] g = new long[i + 1];
      ByteBuffer bytes = ByteBuffer.allocate(8 * g.length);
      for (int j = 0; j <= i; j++) {
        String digits = round.word();
        round.require(digits.matches("[0-9a-f]{16}"), "expected 16 hexadecimal digits");
        g[j] = Long.parseUnsignedLong(digits, 16);
        bytes.putLong(g[j]);
      }
      round.end();
      round.require((Gf64.evaluate(g, 0) ^ Gf64.evaluate(g, 1)) == expected, "it does not add up");
      sha.update(transcript);
      transcript = sha.digest(bytes.array());
      point[i - 1] = ByteBuffer.wrap(transcript).getLong();
      expected = Gf64.evaluate(g, point[i - 1]);
    }
    step.require(
        polynomial.evaluate(seed, point, proof.meter()) == expected,
        "the last round is not the graph's own value");
  }
}
