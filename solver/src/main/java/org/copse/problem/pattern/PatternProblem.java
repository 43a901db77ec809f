package org.copse.problem.pattern;

import java.util.List;
import org.copse.graph.Graph;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Plan;
import org.copse.portfolio.SolvableProblem;
import org.copse.question.Count;
import org.copse.question.Question;
import org.copse.question.Term;
import org.copse.question.Terms;
import org.copse.run.Run;

/** The lightest copy of a tree. */
public final class PatternProblem extends SolvableProblem<PatternQuestion> {
  public static final PatternProblem TREE = new PatternProblem();

  private PatternProblem() {
    super(
        new Description(
                "tree", "copy", "the lightest copy of a pattern", "--pattern star.txt network.txt")
            .header(Count.VERTICES)
            .required(Term.PATTERN)
            .optional(Term.FROM, Term.LEAF_HOSTS)
            .weighted());
  }

  @Override
  public PatternQuestion pose(Graph graph, Terms terms) {
    return new PatternQuestion(
        graph,
        terms.get(Term.PATTERN),
        Question.only(terms.get(Term.FROM)),
        terms.get(Term.LEAF_HOSTS));
  }

  @Override
  public List<Engine<PatternQuestion>> engines() {
    return List.of(
        PatternSieve.engine(),
        DivideAndColor.engine(),
        PatternRepSets.engine(),
        PatternColorCoding.engine(),
        PatternSearch.engine());
  }

  @Override
  protected Plan plan(PatternQuestion question, Run run) {
    return new PatternPlan(question, run);
  }
}
