package org.copse.method.localsearch;

import static org.copse.method.localsearch.Route.NONE;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.copse.run.Meter;
import org.copse.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * An anytime search for a light or a long path or cycle. It proves nothing.
 *
 * <p>It works in <em>descents</em>: a {@link DiverseBeam} builds a cycle, and a {@link
 * ChainedSearch} improves it while its temperature falls. Local moves cannot carry a path to
 * another part of a large graph, so some descents start afresh, and others from a stretch of the
 * best witness. If there is a {@link Guide}, some first run under costs that it discounts, which
 * joins its fragments and subtours into one route. Descents grow longer as the search goes on, so
 * that any budget is spent about as well as if it had been known.
 */
final class RouteSearch {
  /** The work of the first descent, for each vertex of a witness. */
  private static final double FIRST_WORK = 60_000;

  /** A descent may take this share of all the work before it, if that is more. */
  private static final double GROWTH = 0.1;

  /** The share of a descent's work that its beam gets, and that the guided costs get. */
  private static final double BEAM_SHARE = 0.25;

  private static final double GUIDED_SHARE = 0.25;

  /** The first temperature, in typical edges. It falls evenly to 0. */
  private static final double HOTTEST = 0.5;

  /** The penalty for a wrong size grows from the first to the second, in typical edges. */
  private static final double SOFTEST = 0.03;

  private static final double STIFFEST = 0.3;

  /** A guide takes at least this share off the cost of an edge that it recommends in full. */
  private static final double LEAST_TRUST = 0.5;

  /** One descent in so many ignores the guide, which may mislead. */
  private static final int UNGUIDED_PERIOD = 3;

  /** Keeps a beam's paths to some tens of megabytes. */
  private static final int MOST_BEAM_CELLS = 1 << 21;

  /** A report copies the witness, so the next waits for this much work for each vertex. */
  private static final int REPORT_PERIOD = 1000;

  private static final int TERRAIN_COST = 25;
  private static final int POLL_WORK = 100_000;

  private final Goal goal;
  private final Terrain terrain;
  private final Run run;
  private final SplittableRandom random;
  private final Consumer<int[]> finds;
  private final DiverseBeam beam;
  private final ChainedSearch search;
  private final BestRoute best;

  private @Nullable Guide guide;
  private boolean guided;
  private int descents;
  private double totalWork;
  private double length;
  private double done;
  private double heat;
  private double nextReport;
  private double reported = Double.POSITIVE_INFINITY;

  /** Prepares a search that passes on each better witness, as its vertices in order. */
  RouteSearch(Goal goal, Consumer<int[]> finds, Run run) {
    this.goal = goal;
    this.finds = finds;
    this.run = run;
    random = run.random();
    terrain = Terrain.of(goal);
    best = new BestRoute(terrain);
    beam = new DiverseBeam(goal.graph().n(), random, run);
    search = new ChainedSearch(terrain, random, this::see);
  }

  /** Returns the work of the shortest descents. */
  static long firstDescent(Goal goal) {
    return (long) (FIRST_WORK * goal.most());
  }

  /** Lets the descents that start from now on follow a guide. */
  void follow(Guide guide) {
    this.guide = guide;
  }

  /** Learns of a witness that was found elsewhere. One that does not fit the goal is ignored. */
  void adopt(int[] witness) {
    if (goal.admits(witness) && best.consider(witness.clone())) {
      reported = best.score();
    }
  }

  /** Works for a short while, which is cut shorter if the meter runs out. */
  void step(Meter meter) {
    run.poll();
    long before = meter.credit();
    if (done >= length && search.isAtLocalOptimum()) {
      startDescent(meter);
    } else {
      if (guided && done >= GUIDED_SHARE * length && search.isAtLocalOptimum()) {
        guided = false;
        search.start(terrain, search.cycle(), best.score(), meter);
        search.show(meter);
      }
      double progress = Math.min(1, done / length);
      search.tune(heat * (1 - progress), SOFTEST * Math.pow(STIFFEST / SOFTEST, progress));
      do {
        search.step(meter);
      } while (meter.hasCredit() && before - meter.credit() < POLL_WORK);
      done += (double) (before - meter.credit());
    }
    totalWork += (double) (before - meter.credit());
    boolean due = !meter.hasCredit() || totalWork >= nextReport;
    if (due && best.score() < reported && best.size() >= goal.vertices()) {
      nextReport = totalWork + (double) REPORT_PERIOD * best.size();
      reported = best.score();
      finds.accept(best.route());
    }
  }

  private void see(Circuit circuit, double cost, Meter meter) {
    if (!guided || goal.longest()) {
      best.see(circuit, cost, meter);
    }
  }

  private void startDescent(Meter meter) {
    length = Math.max((double) firstDescent(goal), GROWTH * totalWork);
    done = 0;
    heat = HOTTEST * random.nextDouble();
    Guide hint = descents % UNGUIDED_PERIOD < UNGUIDED_PERIOD - 1 ? guide : null;
    boolean afresh =
        best.size() == 0
            || (hint == null ? random.nextInt(3) == 0 : descents % UNGUIDED_PERIOD == 0);
    descents++;
    guided = hint != null;
    Terrain ground = hint == null ? terrain : discounted(hint, meter);
    int[] cycle = afresh ? growAfresh(ground, meter) : regrow(ground, meter);
    if (cycle.length == 0 && best.size() > 0) {
      cycle = terrain.closed(best.route());
    }
    meter.charge(POLL_WORK / 100 + (long) TERRAIN_COST * cycle.length);
    if (cycle.length == 0) {
      length = 0;
    } else {
      search.start(ground, cycle, best.score(), meter);
      search.show(meter);
    }
  }

  private Terrain discounted(Guide hint, Meter meter) {
    meter.charge(TERRAIN_COST * goal.graph().size());
    double toll = goal.longest() ? 1 : 0;
    return terrain.guidedBy(hint, toll, random.nextDouble(LEAST_TRUST, 1));
  }

  private int[] growAfresh(Terrain ground, Meter meter) {
    int width = width();
    boolean forwards = goal.from() != NONE || (goal.to() == NONE && random.nextBoolean());
    int end = forwards ? goal.from() : goal.to();
    int count = goal.cycle() ? 1 : 1 + random.nextInt(width);
    IntStream starts =
        end != NONE ? IntStream.of(end) : IntStream.range(0, count).map(i -> cheapVertex(ground));
    return beam.grow(ground, forwards, starts.mapToObj(v -> new int[] {v}).toList(), width, meter);
  }

  /** Returns the best of a few random vertices, and of more if a witness takes few of them. */
  private int cheapVertex(Terrain ground) {
    Terrain.Neighbours near = ground.forwards;
    int n = goal.graph().n();
    int chosen = random.nextInt(n);
    double least = Double.POSITIVE_INFINITY;
    for (int draws = 1 + random.nextInt(1 + n / goal.most()); draws > 0; draws--) {
      int v = random.nextInt(n);
      if (near.first[v] < near.first[v + 1] && near.cost[near.first[v]] < least) {
        least = near.cost[near.first[v]];
        chosen = v;
      }
    }
    return chosen;
  }

  /** Keeps a stretch of the best witness, and grows the rest anew from one end of that. */
  private int[] regrow(Terrain ground, Meter meter) {
    int[] route = best.route();
    if (random.nextInt(3) == 0) {
      return terrain.closed(route);
    }
    boolean forwards = goal.cycle() || random.nextBoolean();
    if (!forwards) {
      Ints.reverse(route);
    }
    boolean startIsFree = (forwards ? goal.from() : goal.to()) == NONE;
    if (goal.cycle() && startIsFree) {
      Ints.rotate(route, random.nextInt(route.length));
    }
    int end = 1 + random.nextInt(route.length - 1);
    int start = startIsFree && random.nextBoolean() ? random.nextInt(end) : 0;
    List<int[]> kept = List.of(Arrays.copyOfRange(route, start, end));
    return beam.grow(ground, forwards, kept, width(), meter);
  }

  private int width() {
    double cells = Math.min(MOST_BEAM_CELLS, BEAM_SHARE * length / DiverseBeam.PATH_COST);
    return (int) Math.max(1, cells / goal.most());
  }
}
