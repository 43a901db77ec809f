package org.copse.problem.pattern;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.question.Shape;
import org.copse.run.Meter;
import org.copse.run.OutOfReach;
import org.copse.run.Run;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;

/**
 * Colour coding for a pattern, after Alon, Yuster and Zwick: under a random colouring, each node
 * and vertex keeps the lightest copy of the node's subtree for each set of colours. Joining two
 * such tables takes up to 3^colours steps.
 */
public final class PatternColorCoding implements Engine.Attempt {
  private static final String NAME = "color-coding";
  private static final int BYTES_PER_ENTRY = 90;

  private final PatternQuestion question;
  private final Incumbent incumbent;
  private final Run run;
  private final Shape.Rooted rooted;
  private final Homomorphisms bounds;
  private final int colours;
  private final double trials;
  private long done;
  private long credit;
  private long lastCost;

  public static Engine<PatternQuestion> engine() {
    return Engine.of(
        NAME,
        "random colourings, pruned by bounds; any weights, exponential space",
        false,
        PatternColorCoding::new);
  }

  private PatternColorCoding(PatternQuestion question, Incumbent incumbent, Run run) {
    int k = question.k();
    if (k > Long.SIZE) {
      throw new OutOfReach("colour coding takes at most 64 vertices");
    }
    this.question = question;
    this.incumbent = incumbent;
    this.run = run;
    rooted = question.shape().rooted(0);
    bounds = new Homomorphisms(question.graph(), rooted, question.hosts(), run);
    colours = Math.min(Long.SIZE, (13 * k + 9) / 10);
    double colourful =
        IntStream.range(0, k).mapToDouble(i -> 1 - (double) i / colours).reduce(1, (a, b) -> a * b);
    trials = Math.max(1, Math.ceil(-run.risk().bits() * Math.log(2) / Math.log1p(-colourful)));
  }

  @Override
  public double cost() {
    // Without a limit to prune by, a first trial may fill every table.
    return done > 0
        ? 0
        : 100.0 * question.graph().size() * LongMath.binomial(colours, question.k() / 2);
  }

  @Override
  public void advance(Meter meter) {
    long budget = meter.takeAll();
    for (credit = Math.min(Run.UNLIMITED, credit + budget);
        credit > 0 && !incumbent.closed();
        credit -= lastCost) {
      if (done >= trials) {
        incumbent.claim(Claim.likely(NAME, incumbent.target(), run));
        return;
      }
      int threads = run.threadsFor((double) lastCost);
      long[] seeds = run.random().longs(threads).toArray();
      long[] costs = new long[threads];
      run.forEach(
          threads, threads, () -> i -> costs[(int) i] = new Trial(seeds[(int) i], threads).run());
      lastCost = costs[0];
      done += threads;
    }
  }

  private final class Trial {
    final int[] colour;
    final long limit = incumbent.target();
    final int sharers;
    long steps;
    long entries;

    Trial(long seed, int sharers) {
      colour = new SplittableRandom(seed).ints(question.graph().n(), 0, colours).toArray();
      this.sharers = sharers;
    }

    long run() {
      Map<Integer, List<LongObjectHashMap<Partial>>> tables = new HashMap<>();
      for (int i = question.k() - 1; i >= 0; i--) {
        int node = rooted.order()[i];
        List<List<LongObjectHashMap<Partial>>> below =
            Arrays.stream(rooted.children()[node])
                .mapToObj(child -> requireNonNull(tables.remove(child)))
                .toList();
        tables.put(
            node, IntStream.range(0, colour.length).mapToObj(v -> table(node, v, below)).toList());
      }
      requireNonNull(tables.get(0)).stream()
          .flatMap(table -> table.values().stream())
          .min(Comparator.comparingLong(Partial::weight))
          .ifPresent(copy -> incumbent.offer(NAME, copy.witness(question.k())));
      return 75 * steps + 300L * question.k() * colour.length;
    }

    LongObjectHashMap<Partial> table(
        int node, int v, List<List<LongObjectHashMap<Partial>>> below) {
      LongObjectHashMap<Partial> table = new LongObjectHashMap<>(1);
      if (bounds.room(node, 0, v, limit) > 0) {
        table.put(1L << colour[v], Partial.of(node, v));
      }
      for (int c = 0; c < below.size() && table.notEmpty(); c++) {
        long room = bounds.room(node, c + 1, v, limit);
        Graph towards = rooted.towards(rooted.children()[node][c], question.graph());
        LongObjectHashMap<Partial> joined = new LongObjectHashMap<>(1);
        for (int arc = towards.firstArc(v); arc < towards.endArc(v); arc++) {
          join(table, below.get(c).get(towards.head(arc)), towards.weight(arc), room, joined);
        }
        table = joined;
        entries += table.size();
        run.requireMemory(
            "the tables of colour coding", (double) BYTES_PER_ENTRY * entries * sharers);
      }
      return table;
    }

    void join(
        LongObjectHashMap<Partial> own,
        LongObjectHashMap<Partial> child,
        long edge,
        long room,
        LongObjectHashMap<Partial> into) {
      steps += 1 + (long) own.size() * child.size();
      child.forEachKeyValue(
          (theirs, part) -> {
            run.poll();
            own.forEachKeyValue(
                (ours, rest) -> {
                  long weight = rest.weight() + part.weight() + edge;
                  if ((ours & theirs) == 0 && weight < room) {
                    Partial known = into.get(ours | theirs);
                    if (known == null || weight < known.weight()) {
                      into.put(ours | theirs, rest.with(part, edge));
                    }
                  }
                });
          });
    }
  }
}
