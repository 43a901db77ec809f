package org.copse.method.sieve;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.copse.algebra.Gf16;
import org.copse.graph.Graph;
import org.copse.problem.path.PathQuestion;
import org.copse.problem.path.sieve.WalkCircuit;
import org.copse.question.Question;
import org.copse.run.Run;

/** Decision runs of the sieve over GF(2^16), and the self-reduction from a "yes" to the path. */
public final class Trials {
  private final Run run;
  private final RandomGenerator random;

  public Trials(Run run, RandomGenerator random) {
    this.run = run;
    this.random = random;
  }

  /**
   * Returns the bits of certainty in one "no". A witness's matrix of r is singular with probability
   * under 2/2^16, and what is left is a polynomial of this degree in the other coefficients.
   */
  public static double bitsPerRun(int degree) {
    return Math.max(1, 16 - Math.log(degree + 2.0) / Math.log(2));
  }

  public static int runs(double bits, int degree) {
    return (int) Math.ceil(bits / bitsPerRun(degree));
  }

  /** Makes one run with fresh coefficients. A hit is certain; a miss may be bad luck. */
  public Optional<WalkCircuit.Hit> run(WalkCircuit circuit) {
    return circuit.lightest(new Sweep(circuit, Gf16.FIELD, Draws.fresh(random), run).sum());
  }

  /**
   * Returns a path that is no heavier than the hit. Each hit names the last inner vertex, which
   * then becomes the end: one label fewer and half the cost, so all steps together cost one run.
   */
  public int[] extract(PathQuestion original, WalkCircuit.Hit first) {
    int[] path = new int[original.k()];
    path[0] = original.from();
    path[path.length - 1] = original.to();
    PathQuestion question = original;
    WalkCircuit.Hit hit = first;
    while (true) {
      Graph graph = question.graph();
      int end = question.to();
      int k = question.k();
      long weight = hit.weight();
      if (end != Question.FREE) {
        weight -= weight == Question.NONE ? 0 : graph.weight(graph.arc(hit.vertex(), end));
        graph = isolating(graph, end);
        k--;
      }
      path[k - 1] = hit.vertex();
      question = new PathQuestion(graph, k, question.from(), hit.vertex());
      if (question.innerCount() == 0) {
        return path;
      }
      WalkCircuit circuit = WalkCircuit.of(question, weight == Question.NONE ? weight : weight + 1);
      Optional<WalkCircuit.Hit> next = Optional.empty();
      while (next.isEmpty()) { // The rest of the path exists, so a miss is bad luck.
        next = run(circuit);
      }
      hit = next.get();
    }
  }

  private static Graph isolating(Graph graph, int v) {
    return graph.withArcs(
        arc -> graph.head(arc) != v && (arc < graph.firstArc(v) || arc >= graph.endArc(v)));
  }
}
