package org.copse.problem.detour;

import java.util.List;
import org.copse.graph.Graph;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Plan;
import org.copse.portfolio.SolvableProblem;
import org.copse.problem.path.PathProblem;
import org.copse.question.Count;
import org.copse.question.Term;
import org.copse.question.Terms;
import org.copse.run.Run;

/** A simple path between two vertices with exactly k more edges than a shortest one. */
public final class DetourProblem extends SolvableProblem<DetourQuestion> {
  static final Count SURPLUS = new Count("-k", "k", 0, "the surplus of edges", false);
  public static final DetourProblem DETOUR = new DetourProblem();

  private DetourProblem() {
    super(
        new Description(
                "detour",
                "detour",
                "a path k edges longer than the shortest",
                "-k 6 --from Ash --to Elm roads.csv")
            .header(SURPLUS)
            .required(Term.FROM, Term.TO));
  }

  @Override
  public DetourQuestion pose(Graph graph, Terms terms) {
    return new DetourQuestion(graph, terms.get(SURPLUS), terms.get(Term.FROM), terms.get(Term.TO));
  }

  @Override
  public List<Engine<DetourQuestion>> engines() {
    return PathProblem.PATH.enginesThrough(
        "layers by distance, with paths of exact sizes between them",
        StretchQueries::new,
        List.of(StretchSearch.engine()));
  }

  @Override
  protected Plan plan(DetourQuestion question, Run run) {
    return new DetourPlan(question, run);
  }
}
