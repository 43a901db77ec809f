package org.copse.problem.path.sieve;

import com.google.common.base.Suppliers;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.copse.algebra.Gf16;
import org.copse.graph.Graph;
import org.copse.method.partition.Need;
import org.copse.method.partition.Schedule;
import org.copse.method.sieve.Circuit;
import org.copse.method.sieve.Sweep;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Question;
import org.copse.question.Witness;
import org.copse.run.Run;

/** Undirected paths, by {@link NarrowWalks} under the partitions of a {@link Schedule}. */
public final class NarrowPathTarget extends AnyPathTarget {

  private final RandomGenerator random;
  private final Supplier<Schedule> schedule;

  public NarrowPathTarget(PathQuestion question, Run run) {
    super(question, run);
    random = run.random();
    schedule =
        Suppliers.memoize(
            () ->
                Schedule.best(
                    question.graph(),
                    new Need(question.k(), 0),
                    run.risk().bits(),
                    this::runCost,
                    run));
  }

  public double runCost(int labels) {
    double gates = NarrowWalks.gates(question.graph(), question.k(), labels);
    return Sweep.cost(labels, new Circuit.Size(gates, 0), Gf16.FIELD) + 300 * gates;
  }

  @Override
  public double cost(Graph weighted, long limit, double bits) {
    return schedule.get().cost(bits, this::runCost)
        * (limit == Question.NONE ? 1 : Math.max(1, limit / 2.0));
  }

  @Override
  public long floor(Graph weighted, long limit) {
    return 0;
  }

  @Override
  public Optional<Witness> find(Graph weighted, long limit, double bits) {
    Schedule plan = schedule.get();
    run.log(plan.describe(bits));
    PathQuestion asked = question.on(weighted);
    IntToLongFunction exit =
        v -> question.to() == Question.FREE || v == question.to() ? 0 : Question.NONE;
    for (long number = 0; number < plan.runs(bits); number++) {
      BitSet first = plan.side(number, bits, random);
      OptionalLong hit =
          NarrowWalks.of(asked, limit, first, plan.labels(), exit, run).run(random, 1);
      if (hit.isPresent()) {
        return Optional.of(extract(asked, limit, first, hit.getAsLong()));
      }
    }
    return Optional.empty();
  }

  /**
   * Each hit names a last vertex and the labels used. The rest must end beside it, with no more.
   */
  private Witness extract(PathQuestion asked, long limit, BitSet first, long firstHit) {
    int n = asked.graph().n();
    int[] path = new int[asked.k()];
    Graph graph = asked.graph();
    long hit = firstHit;
    long left = limit;
    for (int k = path.length; ; k--) {
      int last = NarrowWalks.vertex(hit, n);
      path[k - 1] = last;
      if (k == 1) {
        return Witness.path(path);
      }
      Graph before = graph;
      left -=
          limit == Question.NONE || k == path.length
              ? 0
              : asked.graph().weight(asked.graph().arc(last, path[k]));
      IntToLongFunction exit =
          v ->
              before.arc(v, last) < 0
                  ? Question.NONE
                  : limit == Question.NONE ? 0 : before.weight(before.arc(v, last));
      graph = graph.withArcsAmong(v -> v != last);
      PathQuestion rest = new PathQuestion(graph, k - 1, asked.from(), Question.FREE);
      int labels = Math.max(1, NarrowWalks.used(hit, n) - (first.get(last) ? 1 : 0));
      hit =
          NarrowWalks.of(rest, left, first, labels, exit, run)
              .run(random, Integer.MAX_VALUE)
              .orElseThrow();
    }
  }
}
