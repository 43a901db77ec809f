package org.copse.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Proofs by cuts that there is no witness. A slash ends a line. */
class CutsForgeryTest {
  private static final Map<String, String> INSTANCES =
      Map.of(
          "two triangles", "p cycle 6 6 4/1 2/2 3/1 3/4 5/5 6/4 6",
          "square", "p cycle 4 4 4/1 2/2 3/3 4/1 4",
          "two-way", "p cycle 2 2 2/a 1 2/a 2 1",
          "line", "p path 3 2 3/1 2/2 3",
          "one-way", "p path 3 2 3/a 2 1/a 3 2",
          "vertex", "p path 2 0 1",
          "any vertex", "p longest 2 0 1",
          "loop", "p longest 2 1 1/1 2/s 1/t 1",
          "long line", "p longest 3 2 3/1 2/2 3");

  /** Rows 8 and 9 say that a cycle through 1 or 4 must leave its triangle. Row 7 counts. */
  private static final String CUTS = "cuts edges 4/small 1 1 2 3/small 4 4 5 6/";

  private static Verdict judge(String instance, String proof) throws IOException {
    return MeterTest.refute(
        INSTANCES.get(instance).replace('/', '\n'), proof.replace('/', '\n'), Long.MAX_VALUE);
  }

  @ParameterizedTest
  @CsvSource({
    "branch 1 1/ray 8 1/ray 7 2 9 1 2 1",
    "branch 1 0/ray 7 2 9 1 2 1/ray 8 1",
    "fix -3 0 8 4 9 4/ray 2 1",
  })
  void honestTreeIsVerified(String tree) throws IOException {
    Verdict verdict = judge("two triangles", CUTS + tree);
    assertEquals(Verdict.Kind.VERIFIED, verdict.kind(), verdict.reason());
  }

  @ParameterizedTest
  @CsvSource({
    "branch 1 1/ray 8 1, ends too early",
    "branch 1 1/ray 8 1/ray 8 1, no contradiction",
    "branch 1 1/ray 8 1/ray 7 2 9 1 2 1/ray 7 2 9 1 2 1, complete before",
    "branch 1 1/branch 1 0/ray 8 1/ray 8 1/ray 7 2 9 1 2 1, fixed already",
    "branch 1 2/ray 8 1/ray 7 2 9 1 2 1, is not in 0..1",
    "branch 13 1/ray 8 1/ray 7 2 9 1 2 1, is not in 1..12",
    "branch 1 1/ray 10 1/ray 7 2 9 1 2 1, is not in 1..9",
    "branch 1 1/small 1 1/ray 8 1/ray 7 2 9 1 2 1, no such rule",
    "fix -4 0 8 4 9 4/ray 2 1, is not in -3..",
    "fix 99 0 8 4 9 4/ray 2 1, no contradiction",
    "fix -3 0 8 4 9 4, ends too early",
    "dual 0 8, argument is missing"
  })
  void treeWithAFlawIsInvalid(String tree, String reason) throws IOException {
    assertInvalid(judge("two triangles", CUTS + tree), reason);
  }

  /** Each of these instances has a witness. */
  @ParameterizedTest
  @CsvSource({
    "two-way, cuts arcs 2/edge 1 2/branch 1 1/ray 6 1/ray 5 1, three vertices or more",
    "two-way, cuts arcs 2/blossom 1 1 2 1/branch 1 1/ray 6 1/ray 5 1, three vertices or more",
    "two-way, cuts edges 2/branch 1 1/ray 1 -1/ray 3 1, needs arcs",
    "two-way, cuts edges 3/ray 3 1, is not in 2..2",
    "square, cuts edges 4/subtour 1 2 1 2 3 4/ray 5 2 6 1, and not the second",
    "square, cuts edges 4/subtour 1 2/ray 5 2 6 1, must hold the first",
    "square, cuts edges 4/small 1 1 2 3 4/ray 5 2 6 1, too small for a cycle",
    "square, cuts edges 4/small 1/ray 5 2 6 1, must hold the vertex",
    "square, cuts edges 4/small 1 1 1/ray 5 2 6 1, is not in 2..4",
    "square, cuts edges 4/blossom 2 1 2 1 4 1/branch 1 1/ray 6 1/ray 5 1, odd number of teeth",
    "square, cuts edges 4/capacity 1 2/ray 6 1, needs an exact size",
    "long line, cuts edges 3/capacity 4 2/ray 6 1, needs an exact size",
    "line, cuts edges/capacity 4 1 2 3 4/ray 6 1, outside the set",
    "line, cuts edges/capacity 1 2 3 4/ray 6 1, a required vertex",
    "line, cuts edges/escape 4 1 2 3/ray 6 1, too small for the rest",
    "line, cuts edges/escape 4 1 4/ray 6 1, vertex outside",
    "square, cuts edges 4/escape 1 2/ray 6 1, a required vertex",
    "square, cuts edges 5/ray 5 1, is not in 2..4",
    "square, cuts edges 4/dual 0 5 -1, is not in 0..",
    "square, cuts edges 4/edge 1 2/dual 0 6 -1, is not in 0..",
    "square, cuts edges 4/dual 0 5 1, does not reach",
    "square, cuts edges 4/dual -2, does not reach",
    "square, cuts edges 4/ray, no contradiction",
    "square, cuts edges 4/ray 5 1, no contradiction",
    "square, cuts edges 4/fix -3 0/ray 5 1, no contradiction",
    "square, cuts edges 4/branch 1 0/ray 5 1, ends too early",
    "square, cuts edges 4/dual 62, range of 64 bits",
    "square, cuts edges 4/dual 63, is not in -62..62",
    "square, cuts edges 4/ray 5 4611686018427387905, range of 64 bits",
    "square, cuts edges 4/ray 1 8999999999999999999, range of 64 bits",
    "one-way, cuts edges/ray 5 1, an undirected graph",
    "vertex, cuts edges/ray 3 1, two vertices or more",
    "any vertex, cuts edges 2/ray 3 1, two vertices or more",
    "loop, cuts edges 2/ray 3 1, two vertices or more"
  })
  void falseClaimIsInvalidAtItsFalseLine(String instance, String proof, String reason)
      throws IOException {
    assertInvalid(judge(instance, proof), reason);
  }

  private static void assertInvalid(Verdict verdict, String reason) {
    assertEquals(Verdict.Kind.INVALID, verdict.kind());
    assertTrue(verdict.reason().contains(reason), verdict.reason());
  }
}
