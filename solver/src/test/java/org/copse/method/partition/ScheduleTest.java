package org.copse.method.partition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.copse.generate.Families;
import org.copse.graph.Graph;
import org.copse.graph.GraphBuilder;
import org.copse.problem.subtree.SubtreeQuestion;
import org.copse.question.Answer;
import org.copse.question.Instance;
import org.copse.question.Witness;
import org.copse.run.Run;
import org.copse.run.Settings;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScheduleTest {
  /**
   * Counts the labels of a tree as the paper defines them. A path's ends take none of their own.
   */
  private static int labels(Witness tree, BitSet first, boolean path) {
    int[] degree = new int[64];
    int labels = 0;
    for (int i = 1; i < tree.size(); i++) {
      degree[tree.vertices()[i]]++;
      degree[tree.parents()[i]]++;
      labels += first.get(tree.vertices()[i]) || first.get(tree.parents()[i]) ? 0 : 1;
    }
    return labels
        + (int)
            Arrays.stream(tree.vertices())
                .filter(v -> first.get(v) || (!path && degree[v] == 1))
                .count();
  }

  @ParameterizedTest
  @EnumSource(Settings.Partition.class)
  void partitionsAreGoodAtLeastAsOftenAsTheScheduleCountsOn(Settings.Partition kind) {
    for (int seed = 0; seed < 30; seed++) {
      Graph graph = Families.random(40, 60 + 5 * seed, 1, 1, seed).graph();
      int leaves = 2 + seed % 3 * 2;
      Answer answer =
          Solved.of(
                  Solved.write(
                      Instance.of(new SubtreeQuestion(graph, 20, leaves, new BitSet(), null))),
                  s -> {})
              .answer();
      try (Run run = Solved.run(settings -> settings.partition = kind)) {
        Schedule schedule =
            Schedule.best(
                graph,
                new LabelDemand(20, leaves == 2 ? 0 : leaves),
                30,
                labels -> Math.pow(2, labels),
                run);
        SplittableRandom random = run.random();
        int count = schedule.partitions().count();
        int draws = count > 0 ? count : 4000;
        long good =
            IntStream.range(0, draws)
                .filter(
                    i ->
                        labels(answer.witness(), schedule.partitions().draw(i, random), leaves == 2)
                            <= schedule.labels())
                .count();
        double noise =
            count > 0 ? 0 : 5 * Math.sqrt(draws * schedule.chance() * (1 - schedule.chance()));
        assertTrue(
            good >= draws * schedule.chance() - noise,
            schedule.describe(30) + ": " + good + " of " + draws);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COLORING", "FRACTIONAL"})
  void bipartiteGraphNeedsHalfTheLabelsAndOnePartition(Settings.Partition kind) {
    try (Run run = Solved.run(settings -> settings.partition = kind)) {
      Schedule schedule =
          Schedule.best(
              Families.bipartite(50, 50, 400, 1, 1).graph(),
              new LabelDemand(32, 0),
              30,
              labels -> Math.pow(2, labels),
              run);
      assertEquals(List.of(16, 3.0), List.of(schedule.labels(), schedule.runs(30)));
    }
  }

  @Test
  void vectorColouringOfAnOddRingIsNearItsOptimum() {
    GraphBuilder ring = new GraphBuilder();
    IntStream.range(0, 5).forEach(v -> ring.add(v, (v + 1) % 5, 1, false));
    try (Run run = Solved.run(settings -> {})) {
      VectorColoring vectors = VectorColoring.of(ring.build(5, false), run.random(), run);
      IntStream.range(0, 5).forEach(v -> assertEquals(0.4, vectors.apart(v, (v + 1) % 5), 0.01));
    }
  }
}
