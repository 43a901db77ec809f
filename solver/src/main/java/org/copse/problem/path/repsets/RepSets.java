package org.copse.problem.path.repsets;

import com.google.common.math.DoubleMath;
import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.copse.graph.Graph;
import org.copse.graph.Traversals;
import org.copse.method.repsets.Representatives;
import org.copse.method.repsets.SetFamily;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.copse.run.OutOfReach;
import org.copse.run.Run;

/**
 * The dynamic program of section 3 of Tsur's "Faster deterministic parameterized algorithm for
 * k-Path": layer i holds, for each vertex, representatives of the paths on i vertices that end
 * there. The rest of a path has k - i vertices, so it is an obstacle that they can all dodge.
 *
 * <p>Only two layers are alive at a time, since a set is stored as its path.
 */
public final class RepSets {
  private static final String NAME = "rep-sets";

  /** The blocking search recurses once for each vertex to come. */
  public static final int LARGEST_K = 1000;

  /**
   * Most of a small family survives pruning, at great cost. So one is left alone while it is within
   * the Bollobás bound and this many times the largest pruned one.
   */
  private static final int SLACK = 4;

  private RepSets() {}

  public static Engine<PathQuestion> engine() {
    return Engine.of(
        NAME, "representative sets; any weights, exponential space", true, RepSets::start);
  }

  private static Engine.Attempt start(PathQuestion question, Incumbent incumbent, Run run) {
    return new Layers(question, incumbent, run);
  }

  static void requireModest(PathQuestion question) {
    if (question.k() > LARGEST_K) {
      throw new OutOfReach("representative sets take k up to " + LARGEST_K);
    }
  }

  /** Pauses between layers. */
  private static final class Layers implements Engine.Attempt {
    private final PathQuestion question;
    private final Incumbent incumbent;
    private final Run run;
    private final Representatives representatives;
    private SetFamily[] layer = new SetFamily[0];
    private int[] toEnd = new int[0];
    private int position;
    private long credit;
    private long lastCost;

    /** The largest family that pruning has left in this layer, and in the last layer with one. */
    private final AtomicInteger widestNow = new AtomicInteger();

    private int widestJudged;

    Layers(PathQuestion question, Incumbent incumbent, Run run) {
      this.question = question;
      this.incumbent = incumbent;
      this.run = run;
      representatives = new Representatives(run);
    }

    @Override
    public void advance(Meter meter) {
      long budget = meter.takeAll();
      requireModest(question);
      credit = Math.min(Run.UNLIMITED, credit + budget);
      if (position == 0) {
        toEnd = Traversals.distances(question.graph().reversed(), question.to());
        double widest = DoubleMath.factorial(Math.min(170, question.k()));
        widest /= Math.pow(DoubleMath.factorial(Math.min(170, question.k()) / 2), 2);
        double worst = 2 * SetFamily.bytes(widest * question.graph().n(), question.k() / 2);
        run.log(String.format(Locale.ROOT, "rep-sets: at most about %.3g MB", worst / 1e6));
      }
      // A layer can cost several times the one before, and cannot be paused.
      for (; position < question.k() && credit > 8 * lastCost; position++) {
        layer = nextLayer();
        credit -= lastCost;
      }
      if (position == question.k()) {
        for (SetFamily paths : layer) {
          if (paths.count() > 0) {
            incumbent.offer(NAME, paths.set(0));
          }
        }
        incumbent.claim(Claim.certain(NAME, incumbent.upper()));
      }
    }

    private SetFamily[] nextLayer() {
      Graph incoming = question.graph().reversed();
      SetFamily[] next = new SetFamily[incoming.n()];
      AtomicLong sets = new AtomicLong(Arrays.stream(layer).mapToLong(SetFamily::count).sum());
      AtomicLong cost = new AtomicLong();
      int threads = run.threadsFor(2.0 * lastCost + 100.0 * incoming.size());
      LongConsumer fill =
          task -> {
            run.poll();
            int v = (int) task;
            long candidates = 0;
            for (int arc = incoming.firstArc(v); position > 0 && arc < incoming.endArc(v); arc++) {
              candidates += layer[incoming.head(arc)].count();
            }
            // The candidates are held about four times over while they are judged.
            double held = sets.get() + 4.0 * candidates * threads;
            run.requireMemory(
                "layer " + (position + 1) + " of rep-sets",
                SetFamily.bytes(held, position + 1) + 128.0 * next.length);
            Representatives.Kept kept = represent(incoming, v);
            next[v] = kept.family();
            sets.addAndGet(next[v].count());
            cost.addAndGet(kept.cost());
          };
      run.forEach(next.length, threads, () -> fill);
      lastCost = cost.get();
      widestJudged = widestNow.get() > 0 ? widestNow.getAndSet(0) : widestJudged;
      IntSummaryStatistics counts =
          Arrays.stream(next).mapToInt(SetFamily::count).summaryStatistics();
      run.log(
          "rep-sets: layer "
              + (position + 1)
              + " keeps "
              + counts.getSum()
              + " sets, at most "
              + counts.getMax()
              + " at a vertex");
      return next;
    }

    private Representatives.Kept represent(Graph incoming, int v) {
      SetFamily paths = new SetFamily(position + 1);
      int left = question.k() - 1 - position;
      if (question.allows(position, v) && toEnd[v] <= left) {
        if (position == 0) {
          paths.addExtended(SetFamily.seed(), v, 0);
        }
        for (int arc = incoming.firstArc(v); position > 0 && arc < incoming.endArc(v); arc++) {
          paths.addExtended(layer[incoming.head(arc)], v, incoming.weight(arc));
        }
      }
      // The rest of the path avoids v and the first end anyway, and no set holds the last end.
      int obstacle = question.to() == Question.FREE ? left : Math.max(0, left - 1);
      boolean tolerable =
          paths.count() <= SLACK * widestJudged
              && paths.count() <= LongMath.binomial(position + obstacle, position);
      if (tolerable) {
        return new Representatives.Kept(paths, 30L * paths.count() * position);
      }
      Representatives.Kept kept =
          representatives.keep(
              paths, u -> u == v || u == question.from() ? Representatives.IGNORED : 0, obstacle);
      widestNow.accumulateAndGet(kept.family().count(), Math::max);
      return kept;
    }
  }
}
