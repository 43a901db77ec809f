package org.copse.portfolio;

import java.util.List;
import org.copse.question.Problem;
import org.copse.question.Question;
import org.copse.run.Settings;

/** Says whether the engine that a user names can take the question. */
public final class Engines {
  private Engines() {}

  public static List<? extends Engine<?>> solving(Problem problem) {
    return ((SolvableProblem<?>) problem).engines();
  }

  /** The settings do not fit the question. The message is one line. */
  public static final class Unusable extends RuntimeException {
    public Unusable(String message) {
      super(message, null, false, false);
    }
  }

  /**
   * Refuses a named engine that cannot solve the question, and an epsilon that means nothing there.
   */
  public static void requireUsable(Question question, Settings settings) {
    requireUsable(question.problem(), question.graph().directed(), settings);
    if (settings.epsilon().signum() > 0 && question.graph().minWeight() < 0) {
      throw new Unusable(
          "--epsilon needs weights of at least 0, as a factor says nothing about a negative sum");
    }
  }

  public static void requireUsable(Problem problem, boolean directed, Settings settings) {
    String name = settings.engine();
    if (name == null) {
      return;
    }
    List<String> usable =
        solving(problem).stream()
            .filter(known -> known.fits(directed, settings))
            .map(Engine::name)
            .toList();
    if (!usable.contains(name)) {
      throw new Unusable(
          "--engine: '"
              + name.substring(0, Math.min(40, name.length()))
              + "' cannot solve "
              + problem.word()
              + (directed ? " on a directed graph" : "")
              + (settings.deterministic() ? " deterministically" : "")
              + "; these can: "
              + String.join(", ", usable));
    }
  }
}
