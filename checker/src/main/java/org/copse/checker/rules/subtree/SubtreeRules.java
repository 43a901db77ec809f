package org.copse.checker.rules.subtree;

import org.copse.checker.proof.Rules;
import org.copse.checker.proof.SumCheck;

/** The rules for a {@link SubtreeClaim}. Each says at its own method or class why it is sound. */
final class SubtreeRules {
  static final Rules<SubtreeClaim> TABLE =
      new Rules<>(SubtreeClaim.class)
          // The claim admits this rule only where it is plainly true.
          .closing("count", (step, claim, proof) -> {})
          .reducing("components", (step, claim, proof) -> claim.withUsableComponents())
          .reducing("needs", (step, claim, proof) -> claim.rootedInColour(step))
          .reducing("path", (step, claim, proof) -> claim.asPath(step))
          .closing("replay", (step, claim, proof) -> new SubtreeReplay(step, claim, proof).check())
          .closing(
              "sum-check",
              (step, claim, proof) ->
                  SumCheck.check(
                      step, new BranchingPolynomial(step, claim), claim.digest(), proof));

  private SubtreeRules() {}
}
