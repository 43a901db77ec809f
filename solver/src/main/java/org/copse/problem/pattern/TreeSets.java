package org.copse.problem.pattern;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.method.repsets.Representatives;
import org.copse.method.repsets.SetFamily;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.problem.path.repsets.RepSets;
import org.copse.problem.subtree.SubtreeQuestion;
import org.copse.question.Motif;
import org.copse.question.Question;
import org.copse.question.Shape;
import org.copse.question.Witness;
import org.copse.run.OutOfReach;
import org.copse.run.Run;

/**
 * Representative sets for trees, after Fomin, Lokshtanov, Panolan and Saurabh. A family holds
 * partial trees at one vertex. Two families are joined pair by pair, and cut down to those that can
 * still dodge the vertices to come.
 */
public final class TreeSets {
  private static final String NAME = "rep-sets";

  private final Graph graph;
  private final int k;
  private final Run run;
  private final Representatives representatives;
  private final AtomicLong held = new AtomicLong();

  private TreeSets(Graph graph, int k, Run run) {
    if (k > RepSets.LARGEST_K / 2) {
      throw new OutOfReach("representative sets take trees with k up to " + RepSets.LARGEST_K / 2);
    }
    this.graph = graph;
    this.k = k;
    this.run = run;
    representatives = new Representatives(run);
  }

  public static Engine<PatternQuestion> forPatterns() {
    return engine(
        PatternQuestion::k, (sets, question) -> incumbent -> sets.solve(question, incumbent));
  }

  public static Engine<SubtreeQuestion> forMotifs() {
    return engine(
        SubtreeQuestion::k, (sets, question) -> incumbent -> sets.solve(question, incumbent));
  }

  private static <Q extends Question> Engine<Q> engine(
      ToIntFunction<Q> k, BiFunction<TreeSets, Q, Consumer<Incumbent>> solve) {
    return Engine.of(
        NAME,
        "representative sets; exponential space",
        true,
        (question, incumbent, run) ->
            Engine.Attempt.priced(
                20 * question.graph().size() * Math.pow(4, k.applyAsInt(question)),
                meter ->
                    solve
                        .apply(
                            new TreeSets(question.graph(), k.applyAsInt(question), run), question)
                        .accept(incumbent)));
  }

  /** Returns the family for each vertex, which all threads make. */
  private SetFamily[] forEachVertex(IntFunction<SetFamily> family) {
    SetFamily[] families = new SetFamily[graph.n()];
    LongConsumer fill =
        task -> {
          SetFamily made = family.apply((int) task);
          families[(int) task] = made;
          held.addAndGet((long) SetFamily.bytes(made.count(), made.size()) + 100);
        };
    run.forEach(families.length, run.threadsFor(50.0 * graph.size() * k * k), () -> fill);
    return families;
  }

  /** Adds the unions of disjoint sets that weigh less than the room. */
  private void join(SetFamily own, SetFamily other, long edge, long room, SetFamily into) {
    for (int set = 0; set < other.count(); set++) {
      run.poll();
      run.requireMemory(
          "the families of rep-sets",
          held.get() + 4.0 * run.settings().threads() * SetFamily.bytes(into.count(), into.size()));
      into.addUnions(own, other.set(set), other.weight(set) + edge, room);
    }
  }

  /** A set lists the images of its subtree depth first. */
  private void solve(PatternQuestion question, Incumbent incumbent) {
    Shape.Rooted rooted = question.shape().rooted(0);
    Homomorphisms bounds = new Homomorphisms(graph, rooted, question.hosts(), run);
    long limit = incumbent.upper();
    SetFamily[][] families = new SetFamily[k][];
    int[][] nodes = new int[k][];
    for (int i = k - 1; i >= 0; i--) {
      int node = rooted.order()[i];
      int[] children = rooted.children()[node];
      nodes[node] =
          IntStream.concat(
                  IntStream.of(node), Arrays.stream(children).flatMap(c -> Arrays.stream(nodes[c])))
              .toArray();
      families[node] =
          forEachVertex(
              v -> {
                SetFamily own = new SetFamily(1);
                if (bounds.room(node, 0, v, limit) > 0) {
                  own.add(new int[] {v}, 0, 0);
                }
                for (int c = 0; c < children.length; c++) {
                  Graph towards = rooted.towards(children[c], graph);
                  SetFamily below = new SetFamily(nodes[children[c]].length);
                  for (int arc = towards.firstArc(v);
                      own.count() > 0 && arc < towards.endArc(v);
                      arc++) {
                    join(
                        SetFamily.seed(),
                        families[children[c]][towards.head(arc)],
                        towards.weight(arc),
                        Question.NONE,
                        below);
                  }
                  SetFamily joined = new SetFamily(own.size() + below.size());
                  join(
                      own,
                      representatives.keep(below, u -> 0, k - below.size()).family(),
                      0,
                      bounds.room(node, c + 1, v, limit),
                      joined);
                  own =
                      representatives
                          .keep(
                              joined, u -> u == v ? Representatives.IGNORED : 0, k - joined.size())
                          .family();
                }
                return own;
              });
    }
    for (SetFamily copies : families[0]) {
      if (copies.count() > 0) {
        int[] image = new int[k];
        IntStream.range(0, k).forEach(i -> image[nodes[0][i]] = copies.element(0, i));
        incumbent.offer(NAME, image);
      }
    }
    incumbent.claim(Claim.certain(NAME, incumbent.upper()));
  }

  /**
   * Sets with the same colours can stand in for each other, so each such group has its
   * representatives.
   */
  private void solve(SubtreeQuestion question, Incumbent incumbent) {
    Motif motif = requireNonNull(question.motif());
    int n = graph.n();
    SetFamily[][] rooted = new SetFamily[k + 1][];
    SetFamily[][] hanging = new SetFamily[k + 1][];
    rooted[1] =
        forEachVertex(
            v -> {
              SetFamily own = new SetFamily(1);
              own.add(new int[] {v}, 0, 0);
              return keepByColours(own, motif);
            });
    for (int grown = 2; grown <= k; grown++) {
      int size = grown;
      hanging[size - 1] =
          forEachVertex(
              v -> {
                SetFamily below = new SetFamily(size - 1);
                for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                  join(
                      SetFamily.seed(), rooted[size - 1][graph.head(arc)], 0, Question.NONE, below);
                }
                return keepByColours(below, motif);
              });
      rooted[size] =
          forEachVertex(
              v -> {
                SetFamily joined = new SetFamily(size);
                for (int child = 1; child < size; child++) {
                  if (child == size - 1 || 2 * child < size) { // The largest child comes first.
                    join(rooted[size - child][v], hanging[child][v], 0, Question.NONE, joined);
                  }
                }
                return keepByColours(joined, motif);
              });
    }
    for (int v = 0; v < n && !incumbent.hasWitness(); v++) {
      if (question.mayBeRoot(v) && rooted[k][v].count() > 0) {
        int[] elements = rooted[k][v].set(0);
        incumbent.offer(NAME, Witness.spanning(graph, v, u -> Ints.contains(elements, u)));
      }
    }
    incumbent.claim(Claim.certain(NAME, incumbent.upper()));
  }

  private SetFamily keepByColours(SetFamily family, Motif motif) {
    Map<List<Integer>, SetFamily> groups = new LinkedHashMap<>();
    Set<List<Integer>> known = new HashSet<>();
    for (int set = 0; set < family.count(); set++) {
      int[] vertices = Arrays.stream(family.set(set)).sorted().toArray();
      int[] colours = Arrays.stream(vertices).map(v -> motif.colour()[v]).sorted().toArray();
      boolean fits =
          IntStream.range(0, colours.length)
              .allMatch(
                  i ->
                      i < motif.allowed()[colours[i]]
                          || colours[i - motif.allowed()[colours[i]]] != colours[i]);
      if (fits && known.add(Ints.asList(vertices))) {
        groups
            .computeIfAbsent(Ints.asList(colours), fresh -> new SetFamily(family.size()))
            .add(vertices, 0, 0);
      }
    }
    SetFamily kept = new SetFamily(family.size());
    groups.forEach(
        (colours, group) -> {
          // Once a colour is used up, the rest of the tree avoids its vertices anyway.
          IntUnaryOperator universe =
              v ->
                  Collections.frequency(colours, motif.colour()[v]) == motif.allowedFor(v)
                      ? Representatives.IGNORED
                      : 0;
          join(
              SetFamily.seed(),
              representatives.keep(group, universe, k - family.size()).family(),
              0,
              Question.NONE,
              kept);
        });
    return kept;
  }
}
