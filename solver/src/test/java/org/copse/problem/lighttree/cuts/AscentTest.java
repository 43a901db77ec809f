package org.copse.problem.lighttree.cuts;

import static org.copse.run.Settings.ProofMode.ALWAYS;
import static org.copse.testing.Solved.alone;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.copse.checker.Verdict;
import org.copse.generate.Families;
import org.copse.graph.GraphBuilder;
import org.copse.method.relaxation.Subproblem;
import org.copse.portfolio.Incumbent;
import org.copse.problem.lighttree.MstQuestion;
import org.copse.problem.lighttree.Prim;
import org.copse.problem.lighttree.Tree;
import org.copse.question.Answer;
import org.copse.question.Instance;
import org.copse.question.Proof;
import org.copse.run.Run;
import org.copse.testing.Networks;
import org.copse.testing.Sample;
import org.copse.testing.Samples;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AscentTest {
  /** A small question with its optimum, a greedy tree, and an ascent at a random price. */
  private record Trial(String text, long optimum, Tree tree, AscentBound ascent) {
    Verdict check(long bound, Proof body) {
      return AscentTest.check(text, tree, bound, body);
    }
  }

  /** Returns the verdict on the claim of a bound, with a tree of the trimmed question. */
  private static Verdict check(String text, Tree tree, long bound, Proof body) {
    Instance instance = Solved.read(text);
    Answer answer =
        new Answer(
            Answer.Status.FEASIBLE,
            ((MstQuestion) instance.question()).trimmed().liftWitness(tree.witness()),
            tree.weight(),
            OptionalLong.of(bound),
            Proof.header(instance.question()).then(body),
            List.of());
    return Solved.check(text, Solved.write(instance, answer));
  }

  private static final List<Trial> TRIALS = trials();

  private static List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    try (Run run = Solved.run(settings -> {})) {
      for (int seed = 0; seed < 1200 * Samples.SCALE; seed++) {
        Sample sample = Networks.draw(seed, 11);
        String text = sample.text("mst", sample.k());
        Instance instance = Solved.read(text);
        MstQuestion question = ((MstQuestion) instance.question()).trimmed().question();
        long optimum = Networks.bruteForce(sample)[sample.k()];
        if (!DecidedNode.fits(question) && instance.exponent() == 0 && optimum > 0) {
          Prim prim = new Prim(question.graph());
          Tree tree = prim.grow(question.anyRoot(), question.k(), prim.byWeight());
          double price = new SplittableRandom(seed).nextDouble(0.5, 3) * optimum / question.k();
          AscentBound ascent = new AscentBound(question, price, optimum + 1, Long.MAX_VALUE, run);
          trials.add(new Trial(text, optimum, tree, ascent));
        }
      }
    }
    return trials;
  }

  @Test
  void boundAtAnyPriceIsTrueAndIsJustWhatTheCheckerDerives() {
    int strong = 0;
    for (Trial trial : TRIALS) {
      long bound = trial.ascent.bound(trial.optimum + 1);
      assertTrue(bound <= trial.optimum, trial::text);
      strong += bound > 0.7 * trial.optimum ? 1 : 0;
      if (bound > 0 && bound < trial.tree.weight()) {
        Verdict verdict = trial.check(bound, trial.ascent.proofOf(bound));
        assertEquals(Verdict.Kind.VERIFIED, verdict.kind(), () -> trial.text + verdict);
        Verdict higher = trial.check(bound + 1, trial.ascent.proofOf(bound + 1));
        assertEquals(Verdict.Kind.INVALID, higher.kind(), trial::text);
      }
    }
    assertTrue(strong > 100, strong + " strong bounds");
  }

  @Test
  void noChangeOfItsNumbersMakesAnAscentProveAFalseBound() {
    SplittableRandom random = new SplittableRandom(1);
    int judgedByEdges = 0;
    for (Trial trial : TRIALS) {
      long bound = trial.optimum + 1;
      for (int i = 0; i < 4 && bound <= trial.tree.weight(); i++) {
        String[] words = trial.ascent.proofOf(bound).lines().get(0).split(" ");
        int at = random.nextInt(1, words.length);
        words[at] = Long.toString(random.nextLong(2 * Math.abs(Long.parseLong(words[at])) + 2));
        Verdict verdict = trial.check(bound, new Proof(List.of(String.join(" ", words), "count")));
        assertEquals(Verdict.Kind.INVALID, verdict.kind(), trial::text);
        judgedByEdges += verdict.reason().contains("count closes") ? 1 : 0;
      }
    }
    assertTrue(judgedByEdges > 50, judgedByEdges + " had spent all purses");
  }

  @Test
  void ascentBeyondItsAllowanceIsGivenUpAndThePriceFalls() {
    MstQuestion whole = new MstQuestion(Families.random(300, 600, 1, 1000, 1).graph(), 30, -1);
    try (Run run = Solved.run(settings -> {})) {
      AscentBound ascent = new AscentBound(whole.trimmed().question(), 500, 9000, 0, run);
      assertFalse(ascent.isFinished());
      assertTrue(PriceSearch.from(500).after(ascent.value()).next() < 500);
    }
  }

  /** A strip of grid with the root at its dear end, from which the cheap end is hardly in reach. */
  private static MstQuestion stripWithACheapEnd() {
    int width = 16;
    int n = 70 * width;
    SplittableRandom random = new SplittableRandom(1);
    GraphBuilder strip = new GraphBuilder();
    for (int v = 1; v < n; v++) {
      for (int u : new int[] {v % width == 0 ? -1 : v - 1, v - width}) {
        if (u >= 0) {
          strip.add(u, v, random.nextLong(1, v < 40 * width ? 1000 : 400), false);
        }
      }
    }
    return new MstQuestion(strip.build(n, false), 120, 0);
  }

  @Test
  void goalsProveABoundThatNoSinglePriceReaches() {
    MstQuestion question = stripWithACheapEnd();
    try (Run run = Solved.run(settings -> settings.threads = 1)) {
      Incumbent incumbent = new Incumbent(question, run);
      TreeCuts.offerGreedyTree(question, incumbent);
      long limit = incumbent.upper();
      long single = 1;
      for (int price = 50; price < 400; price += 10) {
        single = Math.max(single, AscentNode.ascend(question, price, limit, run).bound(limit));
      }
      Place place = new Place(IntStream.range(0, question.graph().n()).toArray(), incumbent, run);
      Subproblem node = GoalNode.after(question, place, (double) single, (double) limit / 120);
      Subproblem.Round best = Subproblem.Round.unproved(0);
      for (boolean divided = false; !divided; ) {
        Subproblem.Round round = node.round(0);
        best = round.bound() > best.bound() ? round : best;
        divided = round.division() != null;
      }
      assertTrue(best.bound() > 1.1 * single, best.bound() + " against " + single);
      Instance instance = Instance.of(question);
      Prim prim = new Prim(question.graph());
      Tree greedy = prim.grow(0, question.k(), prim.byWeight());
      Verdict verdict = check(Solved.write(instance), greedy, best.bound(), best.proof().get());
      assertEquals(Verdict.Kind.VERIFIED, verdict.kind(), verdict::toString);
    }
  }

  @ParameterizedTest
  @CsvSource({"30", "100", "900"})
  void priceSearchEndsNearTheTopOfAConcaveBound(double first) {
    PriceSearch search = PriceSearch.from(first);
    while (!search.isOver()) {
      search = search.after(search.next() * (200 - search.next()));
    }
    assertEquals(100, search.best(), 4);
  }

  @ParameterizedTest
  @CsvSource({
    "mst, 40, 1000, ''",
    "mst, 60, 1000, s 7",
    "mst, 25, 9, ''",
    "mst, 30, 1000000000000, ''",
    "budget, 3000, 1000, ''"
  })
  void largeGraphIsCutDownByAscentsAndSolved(String problem, int size, long heaviest, String root) {
    String text =
        Solved.write(Families.random(2000, 3200, 1, heaviest, size))
                .replaceFirst("p path 2000 3200 1", "p " + problem + " 2000 3200 " + size)
            + root;
    Solved solved = Solved.of(text, alone("cuts", ALWAYS)).assertVerified();
    assertEquals(Answer.Status.OPTIMAL, solved.answer().status());
    assertTrue(solved.uses("ascent"));
  }
}
