package org.copse.checker.rules.pattern;

import org.copse.checker.graph.Graph;
import org.copse.checker.proof.Rules;
import org.copse.checker.proof.Step;
import org.copse.checker.proof.SumCheck;
import org.copse.checker.read.Question;
import org.copse.checker.rules.path.Counting;
import org.copse.checker.rules.path.PathClaim;
import org.copse.checker.rules.path.Reductions;

/** The rules for a {@link PatternClaim}. */
final class PatternRules {
  static final Rules<PatternClaim> TABLE =
      new Rules<>(PatternClaim.class)
          // The claim admits this rule only where it is plainly true.
          .closing("count", (step, claim, proof) -> {})
          .reducing("components", (step, claim, proof) -> components(claim))
          .reducing("rescale", (step, claim, proof) -> rescale(step, claim))
          .closing(
              "lightest-edges", (step, claim, proof) -> Counting.lightestEdges(step, bySize(claim)))
          .closing("replay", (step, claim, proof) -> new PatternReplay(step, claim, proof).check())
          .closing(
              "sum-check",
              (step, claim, proof) ->
                  SumCheck.check(step, new PatternPolynomial(step, claim), claim.digest(), proof));

  private PatternRules() {}

  /** A copy is connected, so it has no edge in a component on fewer than k vertices. */
  private static PatternClaim components(PatternClaim claim) {
    Graph rest = claim.graph().withComponents(component -> component.length >= claim.pattern().k());
    return new PatternClaim(rest, claim.pattern(), claim.limit());
  }

  private static PatternClaim rescale(Step step, PatternClaim claim) {
    PathClaim scaled = Reductions.rescale(step, bySize(claim));
    return new PatternClaim(scaled.graph(), claim.pattern(), scaled.limit());
  }

  /** A copy has k vertices and k - 1 edges, so the path rules that know no more apply to it. */
  private static PathClaim bySize(PatternClaim claim) {
    return new PathClaim(
        claim.graph(), claim.pattern().k(), Question.FREE, Question.FREE, claim.limit());
  }
}
