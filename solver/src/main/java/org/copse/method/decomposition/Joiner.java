package org.copse.method.decomposition;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copse.run.Run;

/** Joins tables, and keeps the longest path or cycle that gets finished on the way. */
public final class Joiner {
  private final boolean cycle;
  private final boolean oriented;
  private final int n;
  private final Run run;

  /** The edges of that witness; a path's include those to its two added vertices. */
  public Table.Edges longest = Table.Edges.NONE;

  /** The pairs of states so far, as the checker counts them. */
  public long work;

  /** A table's states on a joint boundary, with masks of its vertices for a quick test. */
  private record Spread(
      int[] state, int used, int crowded, int arriving, int leaving, Table.Edges edges) {}

  /** Vertices from n on are the added ones. */
  public Joiner(boolean cycle, boolean oriented, int n, Run run) {
    this.cycle = cycle;
    this.oriented = oriented;
    this.n = n;
    this.run = run;
  }

  public Table join(Table a, Table b) {
    int[] boundary =
        Arrays.stream(Ints.concat(a.boundary(), b.boundary())).distinct().sorted().toArray();
    work += (long) a.best().size() * b.best().size();
    Table joined = Table.empty(boundary);
    Spread[] seconds = spread(b, boundary);
    int[] state = new int[boundary.length];
    for (Spread first : spread(a, boundary)) {
      if (seconds.length > 16 || joined.best().size() % 1024 == 0) {
        run.poll();
        run.requireMemory("a table of the decomposition", 400.0 * joined.best().size());
      }
      for (Spread second : seconds) {
        if ((first.used & second.crowded
                | first.crowded & second.used
                | first.arriving & second.arriving
                | first.leaving & second.leaving)
            == 0) {
          System.arraycopy(first.state, 0, state, 0, state.length);
          combine(state, first.edges, second, joined);
        }
      }
    }
    return joined;
  }

  private Spread[] spread(Table table, int[] boundary) {
    List<Spread> all = new ArrayList<>();
    table
        .best()
        .forEachKeyValue(
            (key, edges) -> {
              int[] state = table.unpack(key, boundary);
              int used = 0;
              int crowded = 0;
              int[] ends = new int[2];
              for (int i = 0; i < state.length; i++) {
                used |= state[i] != Table.UNUSED ? 1 << i : 0;
                crowded |= state[i] == Table.INNER || boundary[i] >= n ? 1 << i : 0;
                ends[state[i] % 2] |= oriented && state[i] >= Table.END ? 1 << i : 0;
              }
              all.add(new Spread(state, used, crowded & used, ends[1], ends[0], edges));
            });
    return all.toArray(Spread[]::new);
  }

  private void combine(int[] state, Table.Edges own, Spread other, Table into) {
    int cycles = 0;
    for (int rest = other.used; rest != 0; rest &= rest - 1) {
      int p = Integer.numberOfTrailingZeros(rest);
      int code = other.state[p];
      int q = Table.mate(code);
      if (code == Table.INNER) {
        state[p] = Table.INNER;
      } else if (oriented ? code % 2 == 0 : p < q) {
        int start = state[p] == Table.UNUSED ? p : Table.mate(state[p]);
        int finish = state[q] == Table.UNUSED ? q : Table.mate(state[q]);
        state[p] = Table.INNER;
        state[q] = Table.INNER;
        if (start == q) {
          cycles++;
        } else {
          Table.link(state, start, finish, oriented);
        }
      }
    }
    int last = state.length - 1;
    boolean spans =
        last > 0
            && into.boundary()[last - 1] >= n
            && state[last] >= Table.END
            && Table.mate(state[last]) == last - 1;
    if (cycles == 0 && !spans) {
      into.offer(Table.pack(state), own, other.edges);
    } else if (own.count() + other.edges.count() > longest.count()) {
      long ends = Arrays.stream(state).filter(code -> code >= Table.END).count();
      if (cycle ? cycles == 1 && ends == 0 : cycles == 0 && ends == 2) {
        longest = own.with(other.edges);
      }
    }
  }
}
