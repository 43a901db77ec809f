package org.copse.portfolio;

import java.util.function.Function;
import org.copse.question.Question;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * An attempt with an incumbent of its own, which closes once it is known whether there is a
 * witness.
 */
public record Probe(Incumbent incumbent, Engine.Attempt attempt, Meter meter) {
  public Probe(Incumbent incumbent, Engine.Attempt attempt) {
    this(incumbent, attempt, new Meter());
  }

  public static Probe of(Question question, Function<Incumbent, Engine.Attempt> start, Run run) {
    Incumbent incumbent = Incumbent.deciding(question, Question.NONE, run);
    return new Probe(incumbent, start.apply(incumbent));
  }

  /** Gives the attempt a turn of this much work, unless it has its answer. */
  public void advance(long work) {
    if (!incumbent.closed()) {
      attempt.advance(meter.grant((double) work));
    }
  }
}
