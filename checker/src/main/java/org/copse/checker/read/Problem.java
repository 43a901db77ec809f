package org.copse.checker.read;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Rejected;
import org.jspecify.annotations.Nullable;

/**
 * A problem's description of itself: how its instances are written, and what they ask. Making one
 * must be cheap, since every check makes them all.
 */
public abstract class Problem {
  /** What a problem makes of the weights on edge lines. */
  public enum Weights {
    /** Every edge weighs 1, whatever its line says. */
    IGNORED,
    NOT_NEGATIVE,
    ANY
  }

  /** Whether a problem takes a lines. */
  public enum Arcs {
    TAKEN,
    REFUSED
  }

  /** What one instance says that only its own problem understands. */
  public interface Parameters {
    /** Returns the most edges that a witness has. The unit of weight keeps their sum in a long. */
    int mostEdges();

    /** Returns the most that a witness may weigh, if there is such a limit. */
    default @Nullable BigDecimal budget() {
      return null;
    }

    /** Reads the rest of a line that the problem takes, other than s and t. */
    default void readLine(String word, Lines lines) throws IOException {
      throw new IllegalStateException("nothing reads the " + word + " lines");
    }

    /** Returns the question, or throws {@link Rejected} if the file's lines do not make one. */
    Question ask(Setting setting);
  }

  /**
   * What the reader finds for every problem, under one rounding of the weights.
   *
   * @param directed whether the file has an a line
   * @param from the vertex of the s line, or {@link Question#FREE}
   * @param to the vertex of the t line, or {@link Question#FREE}
   * @param budget in the graph's units; without a budget, the largest sum
   */
  public record Setting(Graph graph, boolean directed, int from, int to, long budget) {}

  final String word;
  final Weights weights;
  final Arcs arcs;
  final List<String> lineWords;

  /**
   * Describes a problem.
   *
   * @param word what follows p in the header
   * @param lineWords the first words of the lines that it takes beside edges and names
   */
  protected Problem(String word, Weights weights, Arcs arcs, String... lineWords) {
    this.word = word;
    this.weights = weights;
    this.arcs = arcs;
    this.lineWords = List.of(lineWords);
  }

  public final String word() {
    return word;
  }

  /** Reads what follows {@code p WORD n m} in the header. */
  public abstract Parameters readParameters(Lines header, int n) throws IOException;
}
