package org.copse.problem.path.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.copse.problem.path.search.PathSearch;
import org.copse.question.Proof;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The parts that a rule splits a graph into, with a bound on the paths inside each. */
final class PartBounds {
  private final int[][] members;
  private final LengthBound[] bounds;

  /** Takes the bounds that {@code inside} finds for the parts, where they are below k. */
  PartBounds(int[][] members, int k, Function<int[], LengthBound> inside) {
    this.members = members;
    bounds = new LengthBound[members.length];
    for (int part = 0; part < members.length; part++) {
      LengthBound found = inside.apply(members[part]);
      bounds[part] = found.longest() < k ? found : LengthBound.bySize(members[part].length);
    }
  }

  /** Returns the parts with no bound but their sizes. */
  static PartBounds bySize(int[][] members) {
    return new PartBounds(members, Integer.MAX_VALUE, part -> LengthBound.bySize(part.length));
  }

  int count() {
    return members.length;
  }

  int[] members(int part) {
    return members[part];
  }

  int longest(int part) {
    return bounds[part].longest();
  }

  /** Returns the bound that a rule derives from these parts, with their nested proofs. */
  LengthBound conclude(long longest, String rule, int... arguments) {
    List<Proof> groups = groups();
    List<String> lines = new ArrayList<>();
    lines.add(Proof.line(rule + " " + groups.size(), arguments));
    groups.forEach(group -> lines.addAll(group.lines()));
    return LengthBound.byRule((int) longest, new Proof(lines));
  }

  /** Returns a proof for each part that needs one. Replays of the same bound are joined in one. */
  private List<Proof> groups() {
    if (IntStream.range(0, count()).allMatch(part -> longest(part) >= members[part].length)) {
      return List.of();
    }
    List<Proof> groups = new ArrayList<>();
    Map<Integer, IntArrayList> replayed = new TreeMap<>();
    int[] byNumber = byNumber();
    for (int number = 0; number < byNumber.length; number++) {
      LengthBound bound = bounds[byNumber[number]];
      if (bound.isReplay()) {
        replayed.computeIfAbsent(bound.longest(), longest -> new IntArrayList()).add(number);
      } else if (!bound.rule().lines().isEmpty()) {
        groups.add(group(bound.longest(), new int[] {number}, bound.rule()));
      }
    }
    replayed.forEach(
        (longest, numbers) -> {
          long nodes = numbers.injectInto(0L, (sum, i) -> sum + bounds[byNumber[i]].replayNodes());
          groups.add(group(longest, numbers.toArray(), PathSearch.replay(nodes, true, null)));
        });
    return groups;
  }

  private static Proof group(int longest, int[] numbers, Proof body) {
    return Proof.of(Proof.line("parts " + longest, numbers)).then(body);
  }

  /** A proof numbers the parts in the order of their sorted vertex lists. */
  private int[] byNumber() {
    int[][] sorted = new int[count()][];
    Arrays.setAll(sorted, part -> sorted(members[part]));
    return IntStream.range(0, count())
        .boxed()
        .sorted((a, b) -> Arrays.compare(sorted[a], sorted[b]))
        .mapToInt(part -> part)
        .toArray();
  }

  static int[] sorted(int[] vertices) {
    int[] sorted = vertices.clone();
    Arrays.sort(sorted);
    return sorted;
  }
}
