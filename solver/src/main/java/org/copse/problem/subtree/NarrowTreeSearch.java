package org.copse.problem.subtree;

import com.google.common.base.Suppliers;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.copse.algebra.Gf16;
import org.copse.graph.Graph;
import org.copse.method.partition.Need;
import org.copse.method.partition.Schedule;
import org.copse.method.sieve.Circuit;
import org.copse.method.sieve.Program;
import org.copse.method.sieve.Shrinking;
import org.copse.method.sieve.Sweep;
import org.copse.problem.path.PathQuestion;
import org.copse.problem.path.sieve.NarrowWalks;
import org.copse.question.Question;
import org.copse.question.Witness;
import org.copse.run.Run;

/** Undirected trees with so many leaves, by the narrow circuits under a {@link Schedule}. */
public final class NarrowTreeSearch {
  private final SubtreeQuestion question;
  private final Run run;
  private final RandomGenerator random;
  private final Supplier<Schedule> schedule;

  /** Prepares to search a question that passes the count, or its subgraphs, as surely as this. */
  public NarrowTreeSearch(SubtreeQuestion question, double bits, Run run) {
    this.question = question;
    this.run = run;
    random = run.random();
    schedule =
        Suppliers.memoize(() -> Schedule.best(question.graph(), need(), bits, this::runCost, run));
  }

  private boolean isPath() {
    return question.leaves() == 2 && question.roots().isEmpty();
  }

  private Need need() {
    return new Need(question.k(), isPath() ? 0 : question.leaves());
  }

  private double runCost(int labels) {
    double gates =
        isPath()
            ? NarrowWalks.gates(question.graph(), question.k(), labels)
            : NarrowTrees.gates(question.graph(), question.k(), question.leaves(), labels);
    return Sweep.cost(labels, new Circuit.Size(gates, 0), Gf16.FIELD) + 300 * gates;
  }

  /** Returns what the best partition there could be would cost. It takes no planning. */
  public double leastCost() {
    return runCost((question.k() + need().leaves()) / 2);
  }

  public double cost(double bits) {
    return schedule.get().cost(bits, this::runCost);
  }

  /** Returns a witness in a subgraph, and misses one with probability at most 2^-bits. */
  public Optional<Witness> find(Graph graph, double bits) {
    if (question.k() == 1) {
      return Optional.of(Witness.single(Math.max(0, question.from())));
    }
    Schedule plan = schedule.get();
    for (long number = 0; number < plan.runs(bits); number++) {
      BitSet first = plan.side(number, bits, random);
      Function<Graph, OptionalLong> root =
          rest -> circuit(rest, first, plan.labels(), Question.FREE).run(random, 1);
      OptionalLong hit = root.apply(graph);
      if (hit.isPresent()) {
        int v = NarrowWalks.vertex(hit.getAsLong(), graph.n());
        return Optional.of(
            Shrinking.toTree(
                graph,
                question.k(),
                v,
                rest -> circuit(rest, first, plan.labels(), v).run(random, 1).isPresent()));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the circuit whose outputs name a vertex of the witness: this one, unless it is free.
   */
  private Program circuit(Graph graph, BitSet first, int labels, int named) {
    if (isPath()) {
      IntToLongFunction exit = v -> named == Question.FREE || v == named ? 0 : Question.NONE;
      return NarrowWalks.of(
          new PathQuestion(graph, question.k()), Question.NONE, first, labels, exit, run);
    }
    SubtreeQuestion asked = question.on(graph);
    return NarrowTrees.of(
        named == Question.FREE ? asked : asked.rootedAt(named), first, labels, run);
  }
}
