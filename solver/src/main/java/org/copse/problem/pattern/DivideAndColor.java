package org.copse.problem.pattern;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.copse.graph.Graph;
import org.copse.method.coloring.UniversalSets;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.question.Shape;
import org.copse.run.OutOfReach;
import org.copse.run.Run;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/**
 * Cohen et al., "Algorithm for finding k-vertex out-trees and its application to k-internal
 * out-branching problem".
 *
 * <p>The vertices are coloured white or black, in the proportion of the two parts of a {@link
 * Piece}, and each part is sought among its own colour. Only the images of the node that they share
 * pass from one to the other, here each with its lightest copy. Without chance, the colourings are
 * universal sets.
 */
public final class DivideAndColor {
  public static final String NAME = "divide-and-color";

  private static final int LARGEST_K = 40;

  private final PatternQuestion question;
  private final PatternQuestion.Hosts hosts;
  private final Run run;
  private final SplittableRandom random;
  private final UniversalSets splitters;

  private DivideAndColor(PatternQuestion question, Run run) {
    this.question = question;
    this.run = run;
    hosts = question.hosts();
    random = run.random();
    splitters = new UniversalSets(run);
  }

  public static Engine<PatternQuestion> engine() {
    return Engine.of(
        NAME,
        "two-colourings in polynomial space; by universal sets under --deterministic",
        true,
        (question, incumbent, run) -> meter -> new DivideAndColor(question, run).solve(incumbent));
  }

  private void solve(Incumbent incumbent) {
    if (question.k() > LARGEST_K) {
      throw new OutOfReach("divide-and-color takes at most " + LARGEST_K + " vertices");
    }
    Piece whole = Piece.of(question.shape());
    int[] pool =
        IntStream.range(0, question.graph().n())
            .filter(v -> IntStream.range(0, question.k()).anyMatch(node -> hosts.allow(node, v)))
            .toArray();
    double rounds = run.settings().deterministic() ? 1 : Math.ceil(run.risk().bits() * Math.log(2));
    Consumer<IntObjectHashMap<Partial>> report =
        copies ->
            copies.values().stream()
                .min(Comparator.comparingLong(Partial::weight))
                .ifPresent(copy -> incumbent.offer(NAME, copy.witness(question.k())));
    for (int round = 0; round < rounds && !incumbent.closed(); round++) {
      find(whole, pool, Map.of(), report, incumbent::closed);
    }
    // Under epsilon, an incumbent may close before the search has seen the best copy.
    if (!incumbent.closed()) {
      incumbent.claim(Claim.likely(NAME, incumbent.upper(), run));
    }
  }

  /** Reports images of a piece's focus, with open nodes in the pool and the others as given. */
  private void find(
      Piece piece,
      int[] pool,
      Map<Integer, IntObjectHashMap<Partial>> given,
      Consumer<IntObjectHashMap<Partial>> found,
      BooleanSupplier enough) {
    Piece.Split split = piece.split();
    if (split == null) {
      found.accept(assemble(piece, pool, given));
      return;
    }
    int whites = split.white().open().cardinality();
    int blacks = split.black().open().cardinality();
    if (pool.length < whites + blacks) {
      return;
    }
    List<BitSet> universal =
        run.settings().deterministic() ? splitters.of(pool.length, whites, blacks) : List.of();
    double tries = universal.isEmpty() ? split.tries() : universal.size();
    for (long round = 0; round < tries && !enough.getAsBoolean(); round++) {
      run.poll();
      int[] sorted = new int[pool.length];
      int border = 0;
      for (int i = 0; i < pool.length; i++) {
        boolean white =
            universal.isEmpty()
                ? random.nextDouble() < split.whiteShare()
                : universal.get((int) round).get(i);
        sorted[white ? border++ : pool.length - 1 - i + border] = pool[i];
      }
      if (border < whites || pool.length - border < blacks) {
        continue;
      }
      IntObjectHashMap<Partial> joints = new IntObjectHashMap<>(2);
      find(
          split.white(),
          Arrays.copyOf(sorted, border),
          given,
          copies -> copies.forEachKeyValue((v, copy) -> keepLighter(joints, v, copy)),
          enough);
      if (joints.notEmpty()) {
        Map<Integer, IntObjectHashMap<Partial>> more = new HashMap<>(given);
        more.put(split.white().focus(), joints);
        find(split.black(), Arrays.copyOfRange(sorted, border, pool.length), more, found, enough);
      }
    }
  }

  private static void keepLighter(IntObjectHashMap<Partial> copies, int v, Partial copy) {
    Partial known = copies.get(v);
    if (known == null || copy.weight() < known.weight()) {
      copies.put(v, copy);
    }
  }

  /** With one open node at most, all nodes have disjoint images, so any homomorphism is a copy. */
  private IntObjectHashMap<Partial> assemble(
      Piece piece, int[] pool, Map<Integer, IntObjectHashMap<Partial>> given) {
    Map<Integer, IntObjectHashMap<Partial>> images = new HashMap<>(given);
    int open = piece.open().nextSetBit(0);
    IntObjectHashMap<Partial> fresh = new IntObjectHashMap<>(pool.length);
    for (int v : pool) {
      if (hosts.allow(open, v)) {
        fresh.put(v, Partial.of(open, v));
      }
    }
    images.put(open, fresh);
    Shape.Rooted rooted = piece.rooted();
    for (int i = rooted.order().length - 1; i > 0; i--) {
      int child = rooted.order()[i];
      if (piece.nodes().get(child)) {
        Graph upwards = rooted.towards(child, question.graph()).reversed();
        IntObjectHashMap<Partial> above = requireNonNull(images.get(rooted.parent()[child]));
        IntObjectHashMap<Partial> joined = new IntObjectHashMap<>(2);
        requireNonNull(images.get(child))
            .forEachKeyValue(
                (u, part) -> {
                  for (int arc = upwards.firstArc(u); arc < upwards.endArc(u); arc++) {
                    Partial own = above.get(upwards.head(arc));
                    if (own != null) {
                      keepLighter(joined, upwards.head(arc), own.with(part, upwards.weight(arc)));
                    }
                  }
                });
        images.put(rooted.parent()[child], joined);
      }
    }
    return requireNonNull(images.get(piece.focus()));
  }
}
