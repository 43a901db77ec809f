package org.copse.method.decomposition;

import static org.copse.method.decomposition.BoundaryState.INNER;
import static org.copse.method.decomposition.BoundaryState.UNUSED;
import static org.copse.method.decomposition.BoundaryState.arrives;
import static org.copse.method.decomposition.BoundaryState.isEnd;
import static org.copse.method.decomposition.BoundaryState.mate;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copse.run.Run;

/**
 * The join of two {@link StateTable}s whose parts share no edge.
 *
 * <p>Two states fit if no vertex gets more than two edges, no terminal more than one, and no vertex
 * two that both arrive or both leave. Their paths are then glued where they share an end. If that
 * closes a cycle or connects the terminals, nothing can be added any more. So the result does not
 * enter the table, and it is a solution if no other path is left.
 */
final class Join {
  /** A row of more pairs is worth a poll of its own. Shorter ones poll as the table grows. */
  private static final int SHORT_ROW = 16;

  private static final int POLL_PERIOD = 1024;
  private static final double BYTES_PER_STATE = 400;

  private final Network network;
  private final boolean oriented;
  private final boolean seeksCycle;
  private final Run run;
  private EdgeSet longest = EdgeSet.EMPTY;
  private long pairs;

  /**
   * A state on the joint boundary, with masks of its positions for a quick test.
   *
   * @param full the used vertices that can take no other edge
   */
  private record Entry(int[] state, int used, int full, int arriving, int leaving, EdgeSet edges) {
    boolean fits(Entry other) {
      int overfull = (used & other.full) | (full & other.used);
      int opposed = (arriving & other.arriving) | (leaving & other.leaving);
      return (overfull | opposed) == 0;
    }
  }

  Join(Network network, boolean seeksCycle, Run run) {
    this.network = network;
    this.seeksCycle = seeksCycle;
    this.run = run;
    oriented = network.oriented();
  }

  /** Returns the largest solution that any join so far has finished. */
  EdgeSet longest() {
    return longest;
  }

  /** Returns how many pairs of states all joins so far have had, whether they fit or not. */
  long pairs() {
    return pairs;
  }

  StateTable of(StateTable left, StateTable right) {
    int[] boundary =
        Arrays.stream(Ints.concat(left.boundary(), right.boundary())).distinct().sorted().toArray();
    pairs += (long) left.size() * right.size();
    StateTable joined = StateTable.introduceVertices(boundary);
    Entry[] seconds = entries(right, boundary);
    int[] state = new int[boundary.length];
    for (Entry first : entries(left, boundary)) {
      if (seconds.length > SHORT_ROW || joined.size() % POLL_PERIOD == 0) {
        run.poll();
        run.requireMemory("a table of the decomposition", BYTES_PER_STATE * joined.size());
      }
      for (Entry second : seconds) {
        if (first.fits(second)) {
          combine(first, second, state, joined);
        }
      }
    }
    return joined;
  }

  private Entry[] entries(StateTable table, int[] boundary) {
    List<Entry> entries = new ArrayList<>();
    table
        .best()
        .forEachKeyValue(
            (key, edges) ->
                entries.add(
                    entry(BoundaryState.unpack(key, table.boundary(), boundary), boundary, edges)));
    return entries.toArray(Entry[]::new);
  }

  private Entry entry(int[] state, int[] boundary, EdgeSet edges) {
    int used = 0;
    int full = 0;
    int arriving = 0;
    int leaving = 0;
    for (int i = 0; i < state.length; i++) {
      int bit = state[i] == UNUSED ? 0 : 1 << i;
      used |= bit;
      full |= state[i] == INNER || network.isTerminal(boundary[i]) ? bit : 0;
      if (oriented && isEnd(state[i])) {
        arriving |= arrives(state[i]) ? bit : 0;
        leaving |= arrives(state[i]) ? 0 : bit;
      }
    }
    return new Entry(state, used, full, arriving, leaving, edges);
  }

  /** Enters two states that fit in the table, or as a solution. It overwrites {@code state}. */
  private void combine(Entry first, Entry second, int[] state, StateTable joined) {
    System.arraycopy(first.state, 0, state, 0, state.length);
    int cycles = glue(state, second);
    if (cycles == 0 && !connectsTerminals(state, joined.boundary())) {
      joined.offer(state, first.edges, second.edges);
    } else if (first.edges.size() + second.edges.size() > longest.size()) {
      long ends = Arrays.stream(state).filter(BoundaryState::isEnd).count();
      if (seeksCycle ? cycles == 1 && ends == 0 : cycles == 0 && ends == 2) {
        longest = first.edges.union(second.edges);
      }
    }
  }

  /** Adds another state's paths to a state, and returns how many cycles that closes. */
  private int glue(int[] state, Entry other) {
    int cycles = 0;
    for (int rest = other.used; rest != 0; rest &= rest - 1) {
      int position = Integer.numberOfTrailingZeros(rest);
      int code = other.state[position];
      if (code == INNER) {
        state[position] = INNER;
      } else if (oriented ? !arrives(code) : position < mate(code)) { // Each path once.
        cycles += addPath(state, position, mate(code)) ? 1 : 0;
      }
    }
    return cycles;
  }

  /** Adds a path between two positions, and returns whether it closes a cycle. */
  private boolean addPath(int[] state, int from, int to) {
    assert state[from] != INNER && state[to] != INNER;
    int start = state[from] == UNUSED ? from : mate(state[from]);
    int finish = state[to] == UNUSED ? to : mate(state[to]);
    state[from] = INNER;
    state[to] = INNER;
    if (start != to) {
      BoundaryState.link(state, start, finish, oriented);
    }
    return start == to;
  }

  /** The terminals have the highest numbers, so they can only be the boundary's last two. */
  private boolean connectsTerminals(int[] state, int[] boundary) {
    int last = state.length - 1;
    return last > 0
        && network.isTerminal(boundary[last - 1])
        && isEnd(state[last])
        && mate(state[last]) == last - 1;
  }
}
