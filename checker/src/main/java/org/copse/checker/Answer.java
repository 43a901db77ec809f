package org.copse.checker;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed answer. The status is empty until its line is read. */
public final class Answer {
  public String status = "";
  public @Nullable BigDecimal value;
  public @Nullable BigDecimal bound;
  final List<Integer> vertices = new ArrayList<>();
  final List<int[]> edges = new ArrayList<>();
  public final List<Step> proof = new ArrayList<>();

  public Answer(Lines lines, Instance instance) throws IOException {
    for (String word = lines.nextLine(); word != null; word = lines.nextLine()) {
      if (word.equals("s") && status.isEmpty()) {
        status = lines.token("a status");
        if (!status.matches("OPTIMAL|FEASIBLE|INFEASIBLE|UNKNOWN")) {
          throw lines.error("unknown status " + Lines.show(status));
        }
      } else if (word.equals("o") && value == null) {
        value = Decimals.read(lines, Decimals.ANSWER_RANGE);
      } else if (word.equals("b") && bound == null) {
        bound = Decimals.read(lines, Decimals.ANSWER_RANGE);
      } else if (word.equals("v")) {
        while (lines.hasToken()) {
          vertices.add(instance.vertex(lines.token("a vertex")));
        }
      } else if (word.equals("e")) {
        int tail = instance.vertex(lines.token("a vertex"));
        edges.add(new int[] {tail, instance.vertex(lines.token("a vertex"))});
      } else if (word.equals("x")) {
        proof.add(new Step(lines));
      } else {
        throw lines.error("unexpected or repeated " + Lines.show(word) + " line");
      }
      lines.endLine();
    }
    requireConsistent();
  }

  public boolean hasWitness() {
    return status.equals("OPTIMAL") || status.equals("FEASIBLE");
  }

  /** Returns the vertices of a witness whose order says everything. */
  int[] sequence() {
    if (!edges.isEmpty()) {
      throw new Rejected("this problem's witness has no e lines");
    }
    return tree().vertices();
  }

  /** Returns the edges of a valid witness, each a tail and a head. */
  List<int[]> edgesIn(Question question) {
    if (!edges.isEmpty()) {
      return edges;
    }
    List<int[]> implied = new ArrayList<>();
    for (int i = 0; i + 1 < vertices.size(); i++) {
      implied.add(
          question instanceof PatternClaim copy
              ? new int[] {
                vertices.get(copy.shape().tails()[i]), vertices.get(copy.shape().heads()[i])
              }
              : new int[] {vertices.get(i), vertices.get(i + 1)});
    }
    return implied;
  }

  /** Whether the proof is in a format that says how it rounds the weights. */
  boolean statesItsRounding() {
    return proof.size() > 1 && proof.get(1).rule().equals("round-down");
  }

  TreeWitness tree() {
    return new TreeWitness(vertices.stream().mapToInt(v -> v).toArray(), edges);
  }

  private void requireConsistent() {
    if (status.isEmpty()) {
      throw new Rejected("the answer has no s line");
    }
    if (!hasWitness() && (value != null || !vertices.isEmpty() || !edges.isEmpty())) {
      throw new Rejected(status + " comes with a witness or a value");
    }
    if (bound != null && !status.equals("FEASIBLE")) {
      throw new Rejected("a b line goes only with FEASIBLE");
    }
  }
}
