package org.copse.problem.path.coloring;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.copse.graph.Graph;
import org.copse.method.coloring.RandomColorings;
import org.copse.problem.path.PathQuestion;
import org.copse.problem.path.walks.WalkTable;
import org.copse.question.Question;
import org.copse.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * One trial of colour coding: the lightest path for each last vertex and set of colours, a layer at
 * a time.
 *
 * <p>Two paths with the same last vertex and colours have the same colourful extensions, so only
 * the lighter one is kept. Entries exist only for the pairs that some path reaches with a hope of
 * ending under the limit. With c colours that is at most 2^c n entries, and 2^c m steps.
 */
final class ColorfulPaths {
  /** Four fields and two slots of the hash table, twice over while the arrays are copied. */
  private static final int BYTES_PER_ENTRY = 2 * (24 + 8);

  private static final int FIRST_CAPACITY = 64;

  /** With more entries, the hash table would outgrow an array. */
  private static final int MOST_ENTRIES = 1 << 28;

  /** The run is polled once in 65,536 steps, which is about a millisecond. */
  private static final int POLL_MASK = 0xffff;

  // Estimated nanoseconds.
  private static final long TRIAL_WORK = 1000;
  private static final long STEP_WORK = 12;
  private static final long ENTRY_WORK = 40;

  private final PathQuestion question;
  private final Graph graph;
  private final @Nullable WalkTable walks;
  private final int sharers;
  private final Run run;

  /** Each vertex's colour as a bit. A prescribed end needs none. */
  private final long[] color;

  // The entries of all layers, one after another.
  private long[] colorSets = new long[FIRST_CAPACITY];
  private long[] weights = new long[FIRST_CAPACITY];
  private int[] vertices = new int[FIRST_CAPACITY];
  private int[] parents = new int[FIRST_CAPACITY];
  private int count;

  /** Open addressing over the layer being built: an entry's number plus one. */
  private int[] table = new int[0];

  private int layerStart;

  /** The colours of the path that is being extended. */
  private long usedColors;

  private long steps;

  /** Colours the graph. {@code sharers} trials run at once, and share the memory. */
  ColorfulPaths(
      PathQuestion question,
      @Nullable WalkTable walks,
      int colors,
      long seed,
      int sharers,
      Run run) {
    this.question = question;
    this.walks = walks;
    this.sharers = sharers;
    this.run = run;
    graph = question.graph();
    color =
        RandomColorings.draw(
            graph.n(), colors, seed, v -> v != question.from() && v != question.to());
  }

  long cost() {
    return TRIAL_WORK + STEP_WORK * steps + ENTRY_WORK * count;
  }

  /** Returns the lightest colourful path under the limit. */
  Optional<int[]> lightest(long limit) {
    IntPredicate barred = v -> (color[v] & usedColors) != 0;
    run.poll();
    startLayer();
    for (int v = 0; v < graph.n(); v++) {
      consider(0, -1, v, 0, limit, barred);
    }
    for (int position = 1; position < question.k(); position++) {
      int from = layerStart;
      startLayer();
      for (int entry = from; entry < layerStart; entry++) {
        usedColors = colorSets[entry];
        for (int arc = graph.firstArc(vertices[entry]);
            arc < graph.endArc(vertices[entry]);
            arc++) {
          consider(
              position, entry, graph.head(arc), weights[entry] + graph.weight(arc), limit, barred);
        }
      }
    }
    return layerStart == count ? Optional.empty() : Optional.of(pathOf(lightestOfLayer()));
  }

  private int lightestOfLayer() {
    int best = layerStart;
    for (int entry = layerStart; entry < count; entry++) {
      best = weights[entry] < weights[best] ? entry : best;
    }
    return best;
  }

  private int[] pathOf(int last) {
    int entry = last;
    int[] path = new int[question.k()];
    for (int position = path.length - 1; position >= 0; position--, entry = parents[entry]) {
      path[position] = vertices[entry];
    }
    return path;
  }

  private void startLayer() {
    layerStart = count;
    table = new int[FIRST_CAPACITY];
  }

  /** Records the path of entry {@code parent} with v added, if that is colourful and promising. */
  private void consider(
      int position, int parent, int v, long weight, long limit, IntPredicate barred) {
    if ((++steps & POLL_MASK) == 0) {
      run.poll();
    }
    if (barred.test(v) || !question.allows(position, v)) {
      return;
    }
    int left = question.k() - 1 - position;
    long rest =
        walks == null
            ? graph.minWeight() * left
            : walks.bound(left, parent < 0 ? -1 : vertices[parent], v, barred);
    if (rest == Question.NONE || weight + rest >= limit) {
      return;
    }
    long colorSet = usedColors | color[v];
    int slot = slotOf(colorSet, v);
    int entry = table[slot] - 1;
    if (entry < 0) {
      entry = append(colorSet, v, slot);
    } else if (weights[entry] <= weight) {
      return;
    }
    weights[entry] = weight;
    parents[entry] = parent;
  }

  /**
   * Returns the slot of this pair, or the free one where it belongs. The hash is multiplicative.
   */
  private int slotOf(long colorSet, int v) {
    long hash = (colorSet + v * 0xc2b2ae3d27d4eb4fL) * 0x9e3779b97f4a7c15L;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(table.length - 1L));
    while (table[slot] != 0
        && (colorSets[table[slot] - 1] != colorSet || vertices[table[slot] - 1] != v)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private int append(long colorSet, int v, int slot) {
    if (count == vertices.length) {
      double bytes =
          count < MOST_ENTRIES ? 2.0 * count * BYTES_PER_ENTRY * sharers : Double.MAX_VALUE;
      run.requireMemory("a trial of color-coding", bytes);
      colorSets = Arrays.copyOf(colorSets, 2 * count);
      weights = Arrays.copyOf(weights, 2 * count);
      vertices = Arrays.copyOf(vertices, 2 * count);
      parents = Arrays.copyOf(parents, 2 * count);
    }
    colorSets[count] = colorSet;
    vertices[count] = v;
    table[slot] = ++count;
    if (2 * (count - layerStart) > table.length) {
      table = new int[2 * table.length];
      for (int entry = layerStart; entry < count; entry++) {
        table[slotOf(colorSets[entry], vertices[entry])] = entry + 1;
      }
    }
    return count - 1;
  }
}
