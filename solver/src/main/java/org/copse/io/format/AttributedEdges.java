package org.copse.io.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.copse.io.draft.Draft;
import org.copse.io.draft.Skipped;
import org.copse.io.text.BadInput;
import org.copse.io.text.Tokens;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Edges with named attributes. They wait here until the file ends, since a later line may give the
 * direction, change a weight, or show that there are weights at all.
 */
final class AttributedEdges {
  private final Draft draft;
  private final Set<String> oneByDefault;
  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();
  private final LongArrayList lines = new LongArrayList();
  private final BitSet arcs = new BitSet();
  private final BitSet leftOpen = new BitSet();
  private final Skipped skipped = new Skipped("edge attributes");

  /** For each attribute that could be the weight, its values by edge. */
  private final Map<String, List<@Nullable String>> candidates = new TreeMap<>();

  /** Takes the attributes that the format defines to be 1 on an edge that lacks them. */
  AttributedEdges(Draft draft, Set<String> oneByDefault) {
    this.draft = draft;
    this.oneByDefault = oneByDefault;
  }

  /** Returns the number of the new edge. A null leaves its direction to the graph. */
  int add(int u, int v, @Nullable Boolean arc, Map<String, String> attributes, Tokens place) {
    int edge = tails.size();
    tails.add(u);
    heads.add(v);
    lines.add(place.line());
    leftOpen.set(edge, arc == null);
    arcs.set(edge, Boolean.TRUE.equals(arc));
    update(edge, attributes);
    return edge;
  }

  void update(int edge, Map<String, String> attributes) {
    attributes.forEach(
        (name, value) -> {
          if (!couldBeWeight(name)) {
            skipped.add(name);
            return;
          }
          List<@Nullable String> values = candidates.computeIfAbsent(name, n -> new ArrayList<>());
          values.addAll(Collections.nCopies(Math.max(0, edge + 1 - values.size()), null));
          values.set(edge, value.isBlank() ? null : value.strip());
        });
  }

  boolean couldBeWeight(String name) {
    String asked = draft.request.reading().weight();
    return draft.edges.wantsWeights()
        && (asked != null ? asked.equalsIgnoreCase(name) : Draft.isWeightName(name));
  }

  /**
   * Hands the edges to the draft, and returns the remarks on their attributes.
   *
   * @param directed what the file says of the whole graph, if anything
   */
  String finish(@Nullable Boolean directed, Tokens place) {
    boolean usual = directed != null ? directed : draft.request.reading().directed();
    draft.mayHideArcs = directed == null && !leftOpen.isEmpty();
    String name = weightName(place);
    List<@Nullable String> weights =
        name == null ? List.of() : candidates.getOrDefault(name, List.of());
    int defaulted = 0;
    for (int edge = 0; edge < tails.size(); edge++) {
      place.moveTo(lines.get(edge));
      String weight = edge < weights.size() ? weights.get(edge) : null;
      if (name != null && weight == null && !oneByDefault.contains(name)) {
        throw place.error(
            "this edge has no attribute "
                + BadInput.quote(name)
                + "; give it one, or choose with --weight or --unweighted");
      }
      defaulted += weight == null ? 1 : 0;
      draft.edges.add(
          tails.get(edge),
          heads.get(edge),
          leftOpen.get(edge) ? usual : arcs.get(edge),
          name != null,
          place.holding(weight == null ? "1" : weight));
    }
    if (name == null) {
      return skipped.remark();
    }
    return "; weights in "
        + BadInput.quote(name)
        + (defaulted > 0 ? ", and 1 for the " + defaulted + " edges that lack it" : "")
        + skipped.remark();
  }

  /** Attributes that are always empty, or that copy one another, leave no doubt. */
  private @Nullable String weightName(Tokens place) {
    String chosen = null;
    for (Map.Entry<String, List<@Nullable String>> candidate : candidates.entrySet()) {
      if (candidate.getValue().stream().allMatch(Objects::isNull)
          || (chosen != null && candidate.getValue().equals(candidates.get(chosen)))) {
        skipped.add(candidate.getKey());
      } else if (chosen == null) {
        chosen = candidate.getKey();
      } else {
        place.moveTo(lines.get(candidate.getValue().size() - 1));
        throw place.error(
            "the weights could be in "
                + BadInput.quote(chosen)
                + " or "
                + BadInput.quote(candidate.getKey())
                + "; choose with --weight");
      }
    }
    String asked = draft.request.reading().weight();
    if (chosen == null && asked != null && draft.edges.wantsWeights() && tails.notEmpty()) {
      place.moveTo(lines.get(0));
      throw place.error("no edge has the attribute " + BadInput.quote(asked));
    }
    return chosen;
  }
}
