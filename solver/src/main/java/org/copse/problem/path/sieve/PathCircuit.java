package org.copse.problem.path.sieve;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copse.method.sieve.Lanes;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Question;

/**
 * The walks on k vertices, whatever they weigh, with one output for each last inner vertex.
 *
 * <p>The walks that stand at v after p steps are the sum over v's in-neighbours one step earlier,
 * times v's multiplier at p. So an arc costs an addition and only a vertex costs a product.
 *
 * <p>Where every vertex but the hubs reads only neighbours within a short band before it, a
 * position's registers lie just that far below the last one's. They then take half the memory, and
 * a result goes to lines that were read a moment ago. Hubs are computed first, and keep clear
 * behind a gap.
 */
final class PathCircuit extends WalkCircuit {
  /**
   * Each carrier's register, and that of each arc's source, from where a position's registers
   * start.
   */
  private final int[] place = new int[carriers()];

  private final int[] sources;

  /** How far apart two positions start, and after how many the starts repeat. */
  private final int band;

  private final int period;

  /** The registers of one position, with the hubs' gap. */
  private final int span;

  PathCircuit(PathQuestion question) {
    super(question);
    int largest = largestGroup();
    int widest = bandwidth();

    boolean slides = (labels() + 1L) * (widest + 1) < largest;
    band = slides ? widest + 1 : largest;
    period = slides ? labels() : 2;
    span = slides ? largest + 2 * band : largest;
    for (int group = 0; group + 1 < groupStart.length; group++) {
      for (int v = groupStart[group]; v < groupStart[group + 1]; v++) {
        place[v] = v - groupStart[group] + (slides && hubs.get(v) ? largest + band : 0);
      }
    }
    sources = Arrays.stream(incoming.heads()).map(v -> place[v]).toArray();
  }

  private int largestGroup() {
    int largest = 0;
    for (int group = 0; group + 1 < groupStart.length; group++) {
      largest = Math.max(largest, groupStart[group + 1] - groupStart[group]);
    }
    return largest;
  }

  /** Returns how far back a carrier reads, hubs apart, and at least the room that the hubs take. */
  private int bandwidth() {
    int widest = hubs.cardinality();
    for (int v = hubs.nextClearBit(0); v < carriers(); v = hubs.nextClearBit(v + 1)) {
      for (int arc = incoming.firstArc(v); arc < incoming.endArc(v); arc++) {
        widest = Math.max(widest, hubs.get(incoming.head(arc)) ? 0 : v - incoming.head(arc));
      }
    }
    return widest;
  }

  /** Returns where a position's registers start. */
  private int base(int position) {
    return (period - 1 - Math.floorMod(position, period)) * band;
  }

  @Override
  public long registers() {
    return (long) base(0) + span;
  }

  @Override
  public int outputs() {
    return carriers();
  }

  @Override
  public Size size() {
    double products = 0;
    double addends = 0;
    for (int v = 0; v < carriers(); v++) {
      int positions = latest[v] - earliest[v] + 1;
      products += positions;
      addends += (double) positions * incoming.degree(v);
    }
    return new Size(products, addends);
  }

  @Override
  public void evaluate(Lanes lanes) {
    for (int group = 0; group + 1 < groupStart.length; group++) {
      int start = groupStart[group];
      int end = groupStart[group + 1];
      for (int position = 0; position < labels(); position++) {
        int slots = slot(start, position) - start;
        int now = base(position);
        int before = base(position - 1);
        for (int v = start; v < end; v++) {
          if (position <= latest[v]) {
            step(lanes, v, position, slots + v, now + place[v], before);
          }
        }
      }
    }
  }

  private void step(Lanes lanes, int v, int position, int slot, int register, int before) {
    if (position < earliest[v] || (position > 0 && incoming.degree(v) == 0)) {
      lanes.clear(register);
    } else if (position == 0) {
      lanes.start(register, slot);
    } else {
      lanes.extend(register, slot, sources, incoming.firstArc(v), incoming.endArc(v), before);
    }
    if (position == labels() - 1) {
      lanes.emit(v, register);
    }
  }

  @Override
  Optional<Hit> lightest(long[] sums) {
    return IntStream.range(0, sums.length)
        .filter(v -> sums[v] != 0)
        .mapToObj(v -> new Hit(vertex(v), Question.NONE))
        .findFirst();
  }
}
