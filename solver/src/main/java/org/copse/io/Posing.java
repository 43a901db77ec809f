package org.copse.io;

import java.io.IOException;
import java.math.BigDecimal;
import org.copse.graph.ExactWeights;
import org.copse.graph.Graph;
import org.copse.io.draft.Draft;
import org.copse.io.draft.Edges;
import org.copse.io.draft.Request;
import org.copse.io.text.BadInput;
import org.copse.question.Count;
import org.copse.question.Instance;
import org.copse.question.Problem;
import org.copse.question.Question;
import org.copse.question.Rounding;
import org.copse.question.Shape;
import org.copse.question.Term;
import org.copse.question.Terms;
import org.jspecify.annotations.Nullable;

/** Turns what a file says, and what the flags say over it, into the instance to solve. */
final class Posing {
  private final Draft draft;
  private final Request request;
  private final Problem problem;
  private Terms terms;

  Posing(Draft draft) {
    this.draft = draft;
    request = draft.request;
    problem = draft.problem;
    terms = draft.counts;
  }

  Instance instance() throws IOException {
    request.requireFitting(problem);
    gatherTerms();
    int mostEdges = Math.max(1, problem.mostEdges(draft.n, terms));
    Edges.Weighed weighed = draft.edges.build(draft.n, mostEdges);
    noteReading(weighed.graph());
    BigDecimal budget = budget();
    if (budget != null) {
      terms = terms.with(Term.BUDGET, Rounding.unitsWithin(budget, weighed.exponent()));
    }
    Question question = problem.pose(weighed.graph(), terms);
    Instance instance = new Instance(question, draft.names, weighed.exponent(), draft.notes, null);
    ExactWeights exact = weighed.exact();
    return exact == null ? instance : instance.rounded(Rounding.of(exact, mostEdges, budget));
  }

  private void gatherTerms() throws IOException {
    for (Count count : problem.counts()) {
      Integer given = request.counts().get(count.flag());
      terms = given == null ? terms : terms.with(count, given);
    }
    if (problem.takes(Term.PATTERN)) {
      Shape shape = pattern();
      terms = terms.with(Term.PATTERN, shape).with(Count.VERTICES, shape.k());
    }
    for (Count count : problem.counts()) {
      if (problem.requires(count) && !terms.has(count)) {
        throw missing(count.letter(), count);
      }
    }
    addEnd(Term.FROM, request.from(), draft.from, "an 's' line");
    addEnd(Term.TO, request.to(), draft.to, "a 't' line");
    if (problem.takes(Term.LEAF_HOSTS)) {
      terms = terms.with(Term.LEAF_HOSTS, draft.annotations.leafHosts(draft));
    }
    if (problem.takes(Term.MOTIF)) {
      terms = terms.with(Term.MOTIF, draft.annotations.motif(draft));
    }
  }

  private void addEnd(Term<Integer> end, @Nullable String name, int own, String line) {
    int v = problem.takes(end) ? draft.vertex(end.flag(), name, own) : Question.FREE;
    if (v == Question.FREE && problem.requires(end)) {
      throw new BadInput(
          draft.source
              + ": a "
              + problem.noun()
              + " needs both ends; add "
              + line
              + " or "
              + end.flag());
    }
    terms = terms.with(end, v);
  }

  private Shape pattern() throws IOException {
    Request.Source file = request.extras().pattern();
    if (file == null) {
      if (!terms.has(Count.VERTICES)) {
        throw missing("pattern", Term.PATTERN);
      }
      if (terms.get(Count.VERTICES) > 1 && !draft.annotations.hasPattern()) {
        throw new BadInput(
            draft.source + ": the file has no q lines; give a pattern with --pattern");
      }
      return draft.annotations.shape(terms.get(Count.VERTICES), draft.source);
    }
    Shape shape = PatternFile.read(file, draft);
    Integer k = request.counts().get(Count.VERTICES.flag());
    if (k != null && k != shape.k()) {
      throw new BadInput("-k: the pattern has " + shape.k() + " vertices, not " + k);
    }
    return shape;
  }

  private @Nullable BigDecimal budget() {
    BigDecimal given = request.extras().budget() != null ? request.extras().budget() : draft.budget;
    if (given == null && problem.requires(Term.BUDGET)) {
      throw missing("budget", Term.BUDGET);
    }
    return problem.takes(Term.BUDGET) ? given : null;
  }

  private BadInput missing(String what, Term<?> term) {
    return new BadInput(draft.header + " has no " + what + "; give one with " + term.flag());
  }

  private void noteReading(Graph graph) {
    long merged = draft.edges.lines() - graph.arcCount() / (graph.directed() ? 1 : 2);
    if (draft.mayHideArcs && merged > 0 && !graph.directed()) {
      draft.notes.add(
          merged + " lines are loops or repeats; --directed would tell 'a b' from 'b a'");
    }
    BigDecimal certainty = request.reading().certainty();
    if (certainty != null && draft.edges.wantsWeights()) {
      if (!draft.edges.weighted()) {
        throw new BadInput(
            "--confidence: " + draft.source + " has no weights; name them with --weight");
      }
      draft.notes.add("a weight is -ln(confidence / " + certainty + "), to nine decimals");
    }
  }
}
