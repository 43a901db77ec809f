package org.copse.problem.pattern;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import org.copse.graph.Graph;
import org.copse.method.sieve.LabelledSieve;
import org.copse.method.sieve.Program;
import org.copse.method.sieve.ProgramProof;
import org.copse.method.sieve.Scaling;
import org.copse.method.sieve.SchwartzZippel;
import org.copse.method.sieve.Series;
import org.copse.method.sieve.SieveAttempt;
import org.copse.method.sieve.SieveOracle;
import org.copse.method.sieve.Sweep;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Prover;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Shape;
import org.copse.question.Witness;
import org.copse.run.OutOfReach;
import org.copse.run.Run;

/**
 * Copies of a pattern, by equation (12) of Hassidim et al. with the factor x that it leaves out.
 *
 * <p>A node at v contributes y[v][node] times v's label form. The y tell apart the mappings onto
 * one copy, so the automorphisms of a pattern do not cancel. The outputs name the image of the node
 * that the pattern hangs from. That node then takes no label, which halves the cost of naming the
 * next.
 */
final class PatternSieve implements SieveOracle {
  /** The checker takes no wider weights, and a product costs their square. */
  private static final int WIDEST = 1 << 16;

  private final PatternQuestion question;
  private final Run run;
  private final RandomGenerator random;

  private PatternSieve(PatternQuestion question, Run run) {
    this.question = question;
    this.run = run;
    random = run.random();
  }

  static Engine<PatternQuestion> engine() {
    return Engine.of(
        LabelledSieve.NAME,
        LabelledSieve.WEIGHTED_SUMMARY,
        false,
        (question, incumbent, run) ->
            new SieveAttempt(LabelledSieve.NAME, new PatternSieve(question, run), incumbent, run));
  }

  /** Returns the sum-check that no copy is under a limit, which may be {@link Question#NONE}. */
  static Prover sumCheck(PatternQuestion question, long limit, Run run) {
    PatternSieve oracle = new PatternSieve(question, run);
    return limit == Question.NONE
        ? oracle.prover()
        : oracle.prover(Scaling.exact(question.graph(), oracle.edges()), limit);
  }

  @Override
  public Graph graph() {
    return question.graph();
  }

  @Override
  public int edges() {
    return question.k() - 1;
  }

  /** Builds the circuit in which the nodes with an image keep it, and one without is the root. */
  Program circuit(Graph weighted, long limit, int[] image, int root) {
    int k = question.k();
    int labels = (int) Arrays.stream(image).filter(v -> v < 0).count();
    Graph graph = limit == Question.NONE ? weighted.withWeights(w -> 0) : weighted;
    PatternQuestion.Hosts any = question.hosts();
    BitSet taken = new BitSet();
    Arrays.stream(image).filter(v -> v >= 0).forEach(taken::set);
    Shape.Rooted rooted = question.shape().rooted(root);
    Homomorphisms bounds =
        new Homomorphisms(
            graph,
            rooted,
            (node, v) -> image[node] >= 0 ? v == image[node] : !taken.get(v) && any.allow(node, v),
            run);
    if (limit != Question.NONE && limit - Math.min(limit, bounds.lightest()) > WIDEST) {
      throw new OutOfReach(
          "a sweep would have to tell " + (limit - bounds.lightest()) + " weights apart");
    }
    Program program =
        new Program(
            labels, k, (v, draws, field) -> draws.words(v, labels + k), (none, draws) -> 1, run);
    Series[][] sums = new Series[k][];
    for (int i = k - 1; i >= 0; i--) {
      int node = rooted.order()[i];
      int[] children = rooted.children()[node];
      sums[node] = new Series[graph.n()];
      for (int v = 0; v < graph.n(); v++) {
        int host = v;
        Series series = bounds.room(node, 0, v, limit) > 0 ? Series.ONE : Series.ZERO;
        ToIntFunction<int[]> last =
            wires -> image[node] >= 0 ? program.sum(wires) : program.label(host, node, wires);
        for (int c = 0; c < children.length && series.size() > 0; c++) {
          long room = bounds.room(node, c + 1, v, limit);
          Series.Sum below = new Series.Sum(program, weight -> weight < room);
          Graph towards = rooted.towards(children[c], graph);
          for (int arc = towards.firstArc(v); arc < towards.endArc(v); arc++) {
            below.add(sums[children[c]][towards.head(arc)], towards.weight(arc));
          }
          series =
              c == 0
                  ? below.through(last)
                  : new Series.Sum(program, weight -> weight < room)
                      .addProduct(series, below.total())
                      .total();
        }
        sums[node][v] =
            children.length == 0
                ? new Series.Sum(program, weight -> true).add(series, 0).through(last)
                : series;
      }
    }
    long floor = Math.min(limit, bounds.lightest());
    for (int v = 0; v < graph.n(); v++) {
      for (int i = 0; i < sums[root][v].size(); i++) {
        program.output(
            (sums[root][v].exponents()[i] - floor) * graph.n() + v, sums[root][v].wires()[i]);
      }
    }
    return program.compiled();
  }

  private int[] unmapped() {
    int[] image = new int[question.k()];
    Arrays.fill(image, -1);
    return image;
  }

  private double gates(Graph weighted, long limit) {
    double width =
        limit == Question.NONE ? 1 : Math.max(1, limit - Math.min(limit, floor(weighted, limit)));
    return (weighted.n() * (1 + width / 4) + weighted.arcCount() / 12.0) * question.k() * width;
  }

  @Override
  public double cost(Graph weighted, long limit, double bits) {
    double gates =
        question.k() > Sweep.MOST_LABELS ? Double.POSITIVE_INFINITY : gates(weighted, limit);
    return LabelledSieve.cost(question.k(), gates, SchwartzZippel.runs(bits, question.k()));
  }

  @Override
  public long floor(Graph weighted, long limit) {
    return new Homomorphisms(weighted, question.shape().rooted(0), question.hosts(), run)
        .lightest();
  }

  @Override
  public Optional<Witness> find(Graph weighted, long limit, double bits) {
    int[] image = unmapped();
    for (int node : question.shape().rooted(0).order()) {
      // Once the first node has an image, the rest exists, so a miss is bad luck.
      int runs = node == 0 ? SchwartzZippel.runs(bits, question.k()) : Integer.MAX_VALUE;
      OptionalLong hit = circuit(weighted, limit, image, node).run(random, runs);
      if (hit.isEmpty()) {
        return Optional.empty();
      }
      image[node] = (int) (hit.getAsLong() % weighted.n());
    }
    return Optional.of(Witness.path(image));
  }

  @Override
  public long weigh(Graph weighted, Witness witness) {
    return question.on(weighted).cost(witness);
  }

  @Override
  public Prover prover() {
    return prover(Proof.EMPTY, graph(), Question.NONE);
  }

  @Override
  public Prover prover(Scaling scaling, long limit) {
    return prover(scaling.step(), scaling.graph(), scaling.scaled(limit));
  }

  private Prover prover(Proof prelude, Graph weighted, long limit) {
    double width = limit == Question.NONE ? 1 : (double) limit;
    boolean expressible = width >= 1 && width <= WIDEST && question.k() <= Sweep.MOST_LABELS;
    return new ProgramProof(
        prelude,
        question.k(),
        expressible ? gates(weighted, limit) : 0,
        expressible
            ? (weighted.n() * width + weighted.arcCount()) * question.k() * width
            : Double.POSITIVE_INFINITY,
        () -> circuit(weighted, limit, unmapped(), 0),
        () -> question.on(weighted).digest(limit),
        run);
  }
}
