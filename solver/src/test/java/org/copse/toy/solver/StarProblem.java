package org.copse.toy.solver;

import java.util.List;
import org.copse.graph.Graph;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Plan;
import org.copse.portfolio.SolvableProblem;
import org.copse.question.Count;
import org.copse.question.Terms;
import org.copse.run.Run;

/** The solver's description of a toy problem: a vertex with so many different neighbours. */
public final class StarProblem extends SolvableProblem<StarQuestion> {
  static final Count RAYS = new Count("--rays", "r", 1, "The number of the star's rays", false);
  public static final StarProblem STAR = new StarProblem();

  private StarProblem() {
    super(
        new Description("star", "star", "a vertex with r neighbours", "--rays 3 network.txt")
            .header(RAYS)
            .undirected()
            .listingEdges());
  }

  @Override
  public StarQuestion pose(Graph graph, Terms terms) {
    return new StarQuestion(graph, Math.min(terms.get(RAYS), graph.n() + 1));
  }

  @Override
  public List<Engine<StarQuestion>> engines() {
    return List.of(StarSieve.ENGINE);
  }

  @Override
  protected Plan plan(StarQuestion question, Run run) {
    return incumbent -> StarSieve.ENGINE.start(question, incumbent, run);
  }
}
