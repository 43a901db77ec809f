package org.copse.checker;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Rejected;
import org.copse.checker.proof.TooMuchWork;
import org.copse.checker.read.Answer;
import org.copse.checker.read.Instance;

/** Judges answers to one instance. */
public final class Checker {
  private final Instance instance;

  /** Reads a native instance; a malformed one is an {@link IOException}. */
  public Checker(InputStream in) throws IOException {
    this(in, Rulebook.STANDARD);
  }

  /** Reads an instance of any problem in a rulebook. Internal: it may change. */
  public Checker(InputStream in, Rulebook rulebook) throws IOException {
    try {
      instance = rulebook.read(in);
    } catch (Rejected e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Judges an answer, and accepts a proof that rests on chance or has a tolerance. */
  public Verdict check(InputStream in, boolean witnessOnly, long maxWork) throws IOException {
    return check(in, witnessOnly, false, maxWork);
  }

  /**
   * Judges an answer.
   *
   * @param witnessOnly ignore every claim but the witness and its value
   * @param exact leave unproved what could be wrong by chance, or has a tolerance
   * @param maxWork the most work that a proof may take
   */
  public Verdict check(InputStream in, boolean witnessOnly, boolean exact, long maxWork)
      throws IOException {
    try {
      Answer answer = new Answer(in, instance);
      return new Judgement(instance, answer, new ProofDriver(answer.proof, maxWork), exact)
          .verdict(witnessOnly);
    } catch (Rejected e) {
      return new Verdict(Verdict.Kind.INVALID, String.valueOf(e.getMessage()));
    } catch (TooMuchWork e) {
      return Verdict.unproved(
          Objects.requireNonNullElse(
              e.getMessage(), "the proof takes more work than --max-work allows"));
    } catch (OutOfMemoryError e) {
      return Verdict.unproved("the check needs a larger heap; raise it with JAVA_OPTS=-Xmx<size>");
    }
  }
}
