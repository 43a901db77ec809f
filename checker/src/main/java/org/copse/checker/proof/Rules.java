package org.copse.checker.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An immutable table of the rules for one type of claim, by name.
 *
 * <p>A rule reads its arguments and any lines that belong to it, and throws unless it applies. It
 * is sound if the claims that it leaves open together imply the one that it was given.
 */
public final class Rules<C extends Claim> {
  /** A rule that leaves nothing to prove. */
  public interface Closing<C> {
    void check(Step step, C claim, ProofDriver proof);
  }

  /** A rule that leaves an R to prove. */
  public interface Leaving<C, R> {
    R apply(Step step, C claim, ProofDriver proof);
  }

  private final Class<C> type;
  private final Map<String, Leaving<C, List<? extends Claim>>> byName = new HashMap<>();

  public Rules(Class<C> type) {
    this.type = type;
  }

  /** Returns this table and a rule that closes a claim. */
  public Rules<C> closing(String name, Closing<C> rule) {
    return splitting(
        name,
        (step, claim, proof) -> {
          rule.check(step, claim, proof);
          return List.of();
        });
  }

  /** Returns this table and a rule that replaces a claim by one other. */
  public Rules<C> reducing(String name, Leaving<C, Claim> rule) {
    return splitting(name, (step, claim, proof) -> List.of(rule.apply(step, claim, proof)));
  }

  /** Returns this table and a rule that replaces a claim by several, which are proved in order. */
  public Rules<C> splitting(String name, Leaving<C, List<? extends Claim>> rule) {
    Rules<C> more = new Rules<>(type);
    more.byName.putAll(byName);
    if (more.byName.put(name, rule) != null) {
      throw new IllegalArgumentException("two rules are called " + name);
    }
    return more;
  }

  List<? extends Claim> apply(Step step, Claim claim, ProofDriver proof) {
    Leaving<C, List<? extends Claim>> rule = byName.get(step.rule());
    if (rule == null) {
      throw step.error("no such rule may stand here");
    }
    return rule.apply(step, type.cast(claim), proof);
  }
}
