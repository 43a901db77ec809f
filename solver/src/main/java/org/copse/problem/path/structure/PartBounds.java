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

/** The parts that a rule splits a graph into, with a ceiling for each. */
final class PartBounds {
  private final int[][] members;
  private final LengthBound[] ceilings;

  /** Takes the ceilings that {@code inside} finds for the parts, where they are below k. */
  PartBounds(int[][] members, int k, Function<int[], LengthBound> inside) {
    this.members = members;
    ceilings = new LengthBound[members.length];
    for (int part = 0; part < members.length; part++) {
      LengthBound found = inside.apply(members[part]);
      ceilings[part] = found.longest() < k ? found : LengthBound.bySize(members[part].length);
    }
  }

  int count() {
    return members.length;
  }

  int[] members(int part) {
    return members[part];
  }

  int longest(int part) {
    return ceilings[part].longest();
  }

  /** Returns the ceiling that a rule derives from these parts, with their nested proofs. */
  LengthBound ceiling(long longest, String rule, int[] arguments) {
    List<String> nested = new ArrayList<>();
    int groups = 0;
    if (IntStream.range(0, count()).anyMatch(part -> longest(part) < members[part].length)) {
      Map<Integer, IntArrayList> replayed = new TreeMap<>();
      int[] byNumber = byNumber();
      for (int number = 0; number < byNumber.length; number++) {
        LengthBound ceiling = ceilings[byNumber[number]];
        if (ceiling.replayNodes() >= 0) {
          replayed.computeIfAbsent(ceiling.longest(), bound -> new IntArrayList()).add(number);
        } else if (!ceiling.rule().lines().isEmpty()) {
          nested.add(Proof.line("parts " + ceiling.longest(), new int[] {number}));
          nested.addAll(ceiling.rule().lines());
          groups++;
        }
      }
      for (Map.Entry<Integer, IntArrayList> group : replayed.entrySet()) {
        int[] numbers = group.getValue().toArray();
        long nodes =
            Arrays.stream(numbers).mapToLong(i -> ceilings[byNumber[i]].replayNodes()).sum();
        nested.add(Proof.line("parts " + group.getKey(), numbers));
        nested.addAll(PathSearch.replay(nodes, true, null).lines());
        groups++;
      }
    }
    nested.add(0, Proof.line(rule + " " + groups, arguments));
    return new LengthBound((int) longest, new Proof(nested), -1);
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
