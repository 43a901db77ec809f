package org.copse.problem.subtree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.copse.algebra.SlicedField;
import org.copse.graph.Graph;
import org.copse.method.sieve.CoefficientStreams;
import org.copse.method.sieve.Program;
import org.copse.method.sieve.ProgramProof;
import org.copse.method.sieve.Series;
import org.copse.method.sieve.Sweep;
import org.copse.portfolio.Prover;
import org.copse.question.Motif;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.run.Run;

/**
 * The circuit that labels every node of a branching walk, for trees with so many leaves and for
 * motifs. docs/trees.md defines its polynomial.
 *
 * <p>A walk grows by joins, the largest child first. A coefficient for each arc and pair of sizes
 * gives every tree and order of children its own monomial. A motif only needs some tree on its
 * vertices to survive, and a depth-first tree is already told from all others by its subtree sizes.
 * So there the coefficients sit at vertices, and an arc costs an addition.
 */
final class BranchingWalks {
  private final SubtreeQuestion question;
  private final Graph graph;
  private final int k;
  private final List<int[]> joins;
  private final Program program;

  /** For each size and vertex, the walks from there, by the childless nodes below the root. */
  private final Series[][] sums;

  private BranchingWalks(SubtreeQuestion question, Run run) {
    this.question = question;
    graph = question.graph();
    k = question.k();
    joins = joins(Math.min(k, Sweep.MOST_LABELS));
    int words = k + joins.size();
    program =
        new Program(
            k,
            1,
            this::form,
            (number, draws) -> draws.words((int) (number / words), words)[(int) (number % words)],
            run);
    sums = new Series[k + 1][graph.n()];
  }

  /** Returns the pairs of sizes, in order of their sum and then of the child's. */
  private static List<int[]> joins(int k) {
    List<int[]> joins = new ArrayList<>();
    for (int size = 2; size <= k; size++) {
      for (int child = 1; child < size; child++) {
        if (child == size - 1 || 2 * child < size) {
          joins.add(new int[] {size - child, child});
        }
      }
    }
    return joins;
  }

  /** Returns the circuit, whose outputs name the root. */
  static Program of(SubtreeQuestion question, Run run) {
    return new BranchingWalks(question, run).build();
  }

  static double gates(SubtreeQuestion question) {
    Graph graph = question.graph();
    double joins = question.k() * (question.k() + 4.0) / 4;
    double vertices = Math.min(graph.n(), graph.arcCount());
    if (question.motif() != null) {
      return joins * (3 * vertices + graph.arcCount() / 12.0);
    }
    double width = 1 + Math.min(question.leaves(), question.k() - question.leaves()) / 3.0;
    return joins * width * (graph.arcCount() + 2 * vertices * width);
  }

  static Prover prover(SubtreeQuestion question, Run run) {
    Graph graph = question.graph();
    double width = question.motif() != null ? 1 : question.leaves() + 1;
    boolean expressible = question.k() >= 2 && question.k() <= Sweep.MOST_LABELS;
    return new ProgramProof(
        Proof.EMPTY,
        question.k(),
        gates(question),
        expressible
            ? (graph.n() * width + graph.arcCount()) * joins(question.k()).size() * width
            : Double.POSITIVE_INFINITY,
        () -> of(question, run),
        () -> question.digest(Question.NONE),
        run);
  }

  /** The vertices of a colour mix only as many forms as it has uses, so one more is dependent. */
  private long[] form(int v, CoefficientStreams draws, SlicedField field) {
    long[] own = draws.words(v, k + joins.size());
    long[] form = Arrays.copyOf(own, k + 1);
    form[k] = 1;
    Motif motif = question.motif();
    if (motif != null) {
      int count = Math.min(k, motif.allowedFor(v));
      long[] shades = draws.words(graph.n() + motif.colour()[v], count * k);
      Arrays.fill(form, 0, k, 0);
      for (int i = 0; i < shades.length; i++) {
        form[i % k] ^= field.multiply(own[i / k], shades[i]);
      }
    }
    return form;
  }

  private Program build() {
    Motif motif = question.motif();
    for (int v = 0; v < graph.n(); v++) {
      boolean usable = motif == null || motif.allowedFor(v) > 0;
      sums[1][v] = usable ? Series.of(0, program.label(v, 0, Program.ONE)) : Series.ZERO;
      if (k == 1 && question.mayBeRoot(v)) {
        program.output(v, sums[1][v].wires());
      }
    }
    Series.Sum[] growing = new Series.Sum[graph.n()];
    for (int index = 0; index < joins.size(); index++) {
      int own = joins.get(index)[0];
      int size = own + joins.get(index)[1];
      if (joins.get(index)[1] == 1) {
        Arrays.setAll(
            growing, v -> new Series.Sum(program, childless -> canFinish(size, childless)));
      }
      IntFunction<Series> children = children(index);
      for (int v = 0; v < graph.n(); v++) {
        if (size < k) {
          growing[v].addProduct(sums[own][v], children.apply(v));
        } else if (question.mayBeRoot(v)) {
          // In an undirected graph, a root with one child is a leaf too.
          int wanted =
              motif != null ? 0 : question.leaves() - (own == 1 && !graph.directed() ? 1 : 0);
          Series whole =
              new Series.Sum(program, childless -> childless == wanted)
                  .addProduct(sums[own][v], children.apply(v))
                  .total();
          Arrays.stream(whole.wires()).forEach(outputAt(v));
        }
        sums[size][v] = own == 1 ? growing[v].total() : Series.ZERO; // The last join of its size.
      }
    }
    return program.compiled();
  }

  private IntConsumer outputAt(int v) {
    return wire -> program.output(v, wire);
  }

  private boolean canFinish(int size, long childless) {
    return question.motif() != null
        || (childless <= question.leaves() && childless + k - size + 1 >= question.leaves());
  }

  /** Returns for each vertex the sum of its possible children in one join. */
  private IntFunction<Series> children(int index) {
    int size = joins.get(index)[1];
    long words = (long) k + joins.size();
    Series[] below = sums[size].clone();
    for (int u = 0; question.motif() != null && u < graph.n(); u++) {
      below[u] = Series.of(0, program.scale(u * words + k + index, below[u].wires()));
    }
    return v -> {
      Series.Sum sum = new Series.Sum(program, childless -> true);
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        long constant = ((long) graph.n() + arc) * words + k + index;
        if (question.motif() != null) {
          sum.add(below[graph.head(arc)], 0);
        } else {
          sum.add(below[graph.head(arc)], size == 1 ? 1 : 0, wire -> program.scale(constant, wire));
        }
      }
      return sum.total();
    };
  }
}
