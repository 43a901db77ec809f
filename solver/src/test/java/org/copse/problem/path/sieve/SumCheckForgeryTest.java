package org.copse.problem.path.sieve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copse.algebra.Gf64;
import org.copse.checker.Verdict;
import org.copse.generate.Families;
import org.copse.graph.Graph;
import org.copse.method.sieve.Circuit;
import org.copse.method.sieve.SumCheck;
import org.copse.method.sieve.Sweep;
import org.copse.problem.path.PathQuestion;
import org.copse.question.Proof;
import org.copse.question.Question;
import org.copse.run.Run;
import org.copse.run.Settings;
import org.copse.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SumCheckForgeryTest {
  private static final PathQuestion NO = Families.hubs(1, 3, 4, false, 3);
  private static final Solved PROVED =
      Solved.of(Solved.write(NO), Solved.alone("sieve", Settings.ProofMode.ALWAYS));
  private static final List<String> LINES = PROVED.answer().proof().lines();

  private static String answer(List<String> proof) {
    return "s INFEASIBLE\n"
        + proof.stream().map(line -> "x " + line + "\n").collect(Collectors.joining());
  }

  private static Verdict assertInvalid(PathQuestion question, List<String> proof) {
    Verdict verdict = Solved.check(Solved.write(question), answer(proof));
    assertEquals(Verdict.Kind.INVALID, verdict.kind(), proof::toString);
    return verdict;
  }

  @Test
  void proofSurvivesCrLfAndAnotherLayoutOfTheInstance() {
    assertTrue(PROVED.assertVerified().uses("sum-check"));
    List<String> lines = new ArrayList<>(PROVED.instanceText().lines().toList());
    Collections.reverse(lines.subList(1, lines.size()));
    String reordered = "c reordered\r\n" + String.join("\r\n", lines);
    assertEquals(
        Verdict.Kind.VERIFIED, Solved.check(reordered, PROVED.text().replace("\n", "\r\n")).kind());
  }

  @Test
  void anyChangedDigitIsCaught() {
    SplittableRandom random = new SplittableRandom(1);
    for (int line = 0; line < LINES.size(); line++) {
      String text = LINES.get(line);
      for (int at = text.indexOf(' '); at < text.length(); at++) {
        if (text.charAt(at) != ' ') {
          int digit = (Character.digit(text.charAt(at), 16) + 1 + random.nextInt(9)) % 10;
          List<String> forged = new ArrayList<>(LINES);
          forged.set(line, text.substring(0, at) + digit + text.substring(at + 1));
          assertInvalid(NO, forged);
        }
      }
    }
  }

  @Test
  void anyLineDroppedDoubledOrSwappedIsCaught() {
    for (int line = 0; line < LINES.size(); line++) {
      List<String> dropped = new ArrayList<>(LINES);
      dropped.remove(line);
      assertInvalid(NO, dropped);
      List<String> doubled = new ArrayList<>(LINES);
      doubled.add(line, LINES.get(line));
      assertInvalid(NO, doubled);
      for (int other = 0; other < line; other++) {
        List<String> swapped = new ArrayList<>(LINES);
        Collections.swap(swapped, line, other);
        assertInvalid(NO, swapped);
      }
    }
  }

  /** Even with the header and the declared work put right, as a forger would. */
  @Test
  void proofDoesNotMoveToAnotherQuestion() {
    Graph graph = NO.graph();
    List<PathQuestion> others = new ArrayList<>();
    others.add(new PathQuestion(graph, NO.k() - 1));
    others.add(new PathQuestion(graph, NO.k() + 1));
    others.add(new PathQuestion(graph, NO.k(), 0, Question.FREE));
    others.add(new PathQuestion(graph, NO.k() + 2, 0, 1));
    others.add(withAnEdgeThatMakesAPath());
    for (PathQuestion other : others) {
      assertInvalid(other, LINES);
      List<String> forged = new ArrayList<>(opening(other));
      forged.addAll(LINES.subList(2, LINES.size()));
      assertInvalid(other, forged);
    }
  }

  private static PathQuestion withAnEdgeThatMakesAPath() {
    int m = NO.graph().arcCount() / 2;
    String text =
        PROVED
            .instanceText()
            .replaceFirst(" " + m + " " + NO.k() + "\n", " " + (m + 1) + " " + NO.k() + "\n");
    return (PathQuestion)
        IntStream.rangeClosed(2, NO.graph().n())
            .mapToObj(v -> Solved.of(text + "1 " + v + "\n", settings -> {}))
            .filter(solved -> solved.answer().hasWitness())
            .findFirst()
            .orElseThrow()
            .instance()
            .question();
  }

  private static List<String> opening(PathQuestion question) {
    long work = question.graph().size() * question.innerCount();
    return Proof.header(question).then(Proof.of("sum-check " + work)).lines();
  }

  /** The liar sends each true polynomial plus the multiple of T that makes the round add up. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void proverThatPatchesEachRoundIsCaughtAtTheEnd(int seed) {
    PathQuestion yes = Families.hubs(1, 3, 4, true, seed);
    byte[] digest = yes.digest(Question.NONE);
    Circuit circuit = new PathCircuit(yes);
    MessageDigest sha = Proof.sha256();
    List<String> lines = new ArrayList<>(opening(yes));
    try (Run run = Solved.run(settings -> {})) {
      assertTrue(SumCheck.rounds(circuit, digest, run).isEmpty(), "the honest prover gives up");
      Sweep sweep =
          new Sweep(circuit, Gf64.FIELD, (v, count) -> SumCheck.draw(sha, digest, v, count), run);
      long[] point = new long[yes.k()];
      byte[] transcript = digest;
      long expected = 0;
      for (int round = 1; round <= yes.k(); round++) {
        long[] values = new long[round + 1];
        for (int at = 0; at <= round; at++) {
          point[round - 1] = at;
          values[at] =
              Arrays.stream(sweep.sums(new long[][] {Arrays.copyOf(point, round)})[0])
                  .reduce(0, (a, b) -> a ^ b);
        }
        long[] g = Gf64.FIELD.interpolate(values);
        g[1] ^= values[0] ^ values[1] ^ expected;
        lines.add(
            "round "
                + round
                + Arrays.stream(g)
                    .mapToObj(c -> " %016x".formatted(c))
                    .collect(Collectors.joining()));
        ByteBuffer bytes = ByteBuffer.allocate(32 + 8 * g.length).put(transcript);
        bytes.asLongBuffer().put(g);
        transcript = sha.digest(bytes.array());
        point[round - 1] = ByteBuffer.wrap(transcript).getLong();
        expected = Gf64.FIELD.evaluate(g, point[round - 1]);
      }
    }
    assertTrue(assertInvalid(yes, lines).reason().contains("the last round"));
  }
}
