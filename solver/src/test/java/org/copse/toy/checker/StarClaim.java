package org.copse.toy.checker;

import java.util.Arrays;
import java.util.List;
import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Claim;
import org.copse.checker.proof.ProofDriver;
import org.copse.checker.proof.Rejected;
import org.copse.checker.proof.Rules;
import org.copse.checker.proof.SumCheck;
import org.copse.checker.read.Question;
import org.copse.checker.read.Witness;

/** What a star is, and the one rule that shows that a graph has none. */
record StarClaim(Graph graph, int rays) implements Question, Claim {
  private static final Rules<StarClaim> RULES =
      new Rules<>(StarClaim.class)
          .closing(
              "sum-check",
              (step, claim, proof) ->
                  SumCheck.check(step, new StarPolynomial(claim), claim.digest(), proof));

  @Override
  public String noun() {
    return "star";
  }

  @Override
  public Objective objective() {
    return Objective.NONE;
  }

  @Override
  public long cost(Witness witness) {
    int[] vertices = witness.vertices();
    boolean star =
        vertices.length == rays + 1
            && witness.edges().size() == rays
            && Arrays.stream(vertices).distinct().count() == rays + 1;
    for (int ray = 0; star && ray < rays; ray++) {
      int[] edge = {vertices[0], vertices[ray + 1]};
      star = Arrays.equals(edge, witness.edges().get(ray)) && graph.arc(edge[0], edge[1]) >= 0;
    }
    if (!star) {
      throw new Rejected("the witness is no star with r rays");
    }
    return 0;
  }

  @Override
  public List<int[]> edges(Witness witness) {
    return witness.edges();
  }

  @Override
  public byte[] digest() {
    return graph.digest(graph.n(), -100, rays);
  }

  @Override
  public Claim noneUnder(long limit, ProofDriver proof) {
    return this;
  }

  @Override
  public Rules<StarClaim> rules() {
    return RULES;
  }
}
