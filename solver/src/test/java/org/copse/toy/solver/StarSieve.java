package org.copse.toy.solver;

import java.util.Arrays;
import java.util.OptionalLong;
import org.copse.graph.Graph;
import org.copse.method.sieve.Program;
import org.copse.method.sieve.ProgramProof;
import org.copse.method.sieve.SchwartzZippel;
import org.copse.portfolio.Claim;
import org.copse.portfolio.Engine;
import org.copse.portfolio.Incumbent;
import org.copse.portfolio.Prover;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.question.Witness;
import org.copse.run.Meter;
import org.copse.run.Run;

/**
 * Sieves for a star. For each centre, the circuit picks one neighbour for each ray, and gives it a
 * label. Picks that repeat a neighbour cancel, so a centre's output survives only if it has a star.
 */
record StarSieve(StarQuestion question, Incumbent incumbent, Run run) implements Engine.Attempt {
  static final Engine<StarQuestion> ENGINE =
      Engine.of("sieve", "algebraic, O*(2^r)", false, StarSieve::new);

  @Override
  public void advance(Meter meter) {
    int runs = SchwartzZippel.runs(run.risk().bits(), question.rays());
    OptionalLong centre = circuit().run(run.random(), runs);
    if (centre.isPresent()) {
      incumbent.offer("sieve", starAt((int) centre.getAsLong()));
      return;
    }
    double gates = (double) question.graph().size() * question.rays();
    Prover sumCheck =
        new ProgramProof(
            Proof.EMPTY,
            question.rays(),
            gates,
            gates,
            this::circuit,
            () -> question.digest(Question.NONE),
            run);
    incumbent.claim(new Claim("sieve", Question.NONE, run.risk().stated(), null, sumCheck));
  }

  /** A vertex draws a word for each label, one for each ray, and one for being the centre. */
  private Program circuit() {
    Graph graph = question.graph();
    int rays = question.rays();
    Program program =
        new Program(
            rays,
            rays,
            (v, streams, field) -> Arrays.copyOf(streams.words(v, 2 * rays + 1), 2 * rays),
            (v, streams) -> streams.words((int) v, 2 * rays + 1)[2 * rays],
            run);
    for (int centre = 0; centre < graph.n(); centre++) {
      int picks = Program.ONE;
      for (int ray = 0; ray < rays; ray++) {
        int[] longer = new int[graph.degree(centre)];
        for (int i = 0; i < longer.length; i++) {
          longer[i] = program.label(graph.head(graph.firstArc(centre) + i), ray, picks);
        }
        picks = program.sum(longer);
      }
      program.output(centre, program.scale(centre, picks));
    }
    return program.compiled();
  }

  private Witness starAt(int centre) {
    Graph graph = question.graph();
    int[] vertices = new int[question.rays() + 1];
    int[] parents = new int[vertices.length];
    Arrays.setAll(vertices, i -> i == 0 ? centre : graph.head(graph.firstArc(centre) + i - 1));
    Arrays.setAll(parents, i -> i == 0 ? -1 : centre);
    return new Witness(vertices, parents);
  }
}
