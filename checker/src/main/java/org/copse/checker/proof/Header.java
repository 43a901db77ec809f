package org.copse.checker.proof;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.function.Function;
import java.util.function.Predicate;

/** A proof's first line, and in format 2 its second: which rounding of which instance it is for. */
public final class Header {
  private static final int DIGEST_BYTES = 8;

  private Header() {}

  /**
   * Reads the header, and returns the rounding that the rest of the proof speaks of.
   *
   * @param usable says which weights a witness can hold at all
   * @param digest gives the digest of the instance's question under a rounding
   */
  public static Rounding read(
      ProofDriver proof,
      ExactWeights weights,
      Predicate<BigDecimal> usable,
      Function<Rounding, byte[]> digest) {
    Step header = proof.next("proof");
    boolean roundsDown = header.accept("2");
    header.require(roundsDown || header.accept("1"), "this checker reads versions 1 and 2");
    Rounding rounding =
        roundsDown
            ? weights.roundedDown(proof.next("round-down"), usable)
            : weights.roundedToNearest();
    String expected = HexFormat.of().formatHex(digest.apply(rounding), 0, DIGEST_BYTES);
    header.require(header.accept(expected), "the proof was made for another instance");
    header.end();
    return rounding;
  }
}
