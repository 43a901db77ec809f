package org.copse.testing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A tiny weighted instance whose weights range from 1e-30 to 1e30 with up to 25 digits, and all its
 * witnesses, found by brute force in {@link BigDecimal}.
 */
public final class DecimalPuzzle {
  /**
   * A witness, or for a budget a tree that may be over it.
   *
   * @param lines its v and e lines
   */
  public record Candidate(String lines, BigDecimal weight, int size) {}

  private final Random random;
  private final String problem;
  private final int n;
  private final int k;
  private final int root;
  private final BigDecimal[][] weight;
  private final List<BigDecimal> drawn = new ArrayList<>();
  private final List<Candidate> candidates = new ArrayList<>();
  private final int[] parent;
  private final BigDecimal budget;
  private final String text;

  /** Takes path, tree, mst or budget. */
  public DecimalPuzzle(String problem, long seed) {
    this.problem = problem;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    n = 3 + random.nextInt(4);
    k = 2 + random.nextInt(n - 1);
    root = random.nextInt(3) == 0 ? random.nextInt(n) : -1;
    weight = new BigDecimal[n][n];
    parent = new int[k];
    boolean ordered = problem.equals("path") || problem.equals("tree");
    int m = n + random.nextInt(n);
    StringBuilder lines = new StringBuilder(root < 0 ? "" : "s " + (root + 1) + "\n");
    addEdges(m, ordered && random.nextBoolean(), ordered && random.nextInt(3) == 0, lines);
    for (int i = 1; i < k; i++) {
      parent[i] = problem.equals("tree") ? random.nextInt(i) : i - 1;
      lines.append(problem.equals("tree") ? "q " + (parent[i] + 1) + " " + (i + 1) + "\n" : "");
    }
    if (ordered) {
      embed(new ArrayList<>(), BigDecimal.ZERO);
    } else {
      IntStream.range(0, n).filter(v -> root < 0 || v == root).forEach(this::growFrom);
    }
    // A budget at the very weight of some tree, or a hair from it, is the hardest.
    BigDecimal hair = BigDecimal.valueOf(random.nextInt(3) - 1, 56);
    budget =
        problem.equals("budget")
            ? candidates.get(random.nextInt(candidates.size())).weight.add(hair).abs()
            : null;
    text = "p " + problem + " " + n + " " + m + " " + (budget == null ? k : budget) + "\n" + lines;
  }

  private void addEdges(int m, boolean arcs, boolean negative, StringBuilder lines) {
    int spread = List.of(1, 6, 20, 60).get(random.nextInt(4));
    int lowest = -30 + random.nextInt(61 - spread);
    for (int i = 0; i < m; i++) {
      int u = random.nextInt(n);
      int v = (u + 1 + random.nextInt(n - 1)) % n;
      BigDecimal w = drawWeight(lowest + random.nextInt(spread));
      w = negative && random.nextBoolean() ? w.negate() : w;
      lines.append((arcs ? "a " : "") + (u + 1) + " " + (v + 1) + " " + w + "\n");
      weight[u][v] = weight[u][v] == null ? w : w.min(weight[u][v]);
      weight[v][u] = arcs ? weight[v][u] : weight[u][v];
    }
  }

  /**
   * Returns a fresh weight of this magnitude, or one that differs from another in its last digit.
   */
  private BigDecimal drawWeight(int magnitude) {
    int digits = random.nextBoolean() ? 1 : 1 + random.nextInt(25);
    BigInteger significand = new BigInteger(100, random).mod(BigInteger.TEN.pow(digits));
    BigDecimal w = new BigDecimal(significand, digits - 1 - magnitude);
    if (!drawn.isEmpty() && random.nextInt(4) == 0) {
      BigDecimal other = drawn.get(random.nextInt(drawn.size()));
      w = other.add(BigDecimal.valueOf(random.nextInt(3), other.scale() + 25 - other.precision()));
    }
    drawn.add(w);
    return w;
  }

  private void embed(List<Integer> image, BigDecimal total) {
    if (image.size() == k) {
      candidates.add(new Candidate(vertexLine(image), total, k));
      return;
    }
    for (int v = 0; v < n; v++) {
      BigDecimal w = image.isEmpty() ? BigDecimal.ZERO : weight[image.get(parent[image.size()])][v];
      if (w != null && !image.contains(v) && (!image.isEmpty() || root < 0 || v == root)) {
        image.add(v);
        embed(image, total.add(w));
        image.remove(image.size() - 1);
      }
    }
  }

  private void growFrom(int v) {
    grow(new ArrayList<>(List.of(v)), 0, 0, "", BigDecimal.ZERO);
  }

  /** Lists each tree once for each root, by adding edges in breadth-first order. */
  private void grow(List<Integer> tree, int at, int from, String edges, BigDecimal total) {
    if (problem.equals("budget") || tree.size() == k) {
      candidates.add(new Candidate(vertexLine(tree) + edges, total, tree.size()));
    }
    for (int i = at; i < tree.size(); i++) {
      for (int v = i == at ? from : 0; v < n; v++) {
        int u = tree.get(i);
        if (weight[u][v] != null && !tree.contains(v) && (root >= 0 || v > tree.get(0))) {
          tree.add(v);
          grow(tree, i, v, edges + "e " + (u + 1) + " " + (v + 1) + "\n", total.add(weight[u][v]));
          tree.remove(tree.size() - 1);
        }
      }
    }
  }

  private static String vertexLine(List<Integer> vertices) {
    return vertices.stream().map(v -> " " + (v + 1)).collect(Collectors.joining("", "v", "\n"));
  }

  public String text() {
    return text;
  }

  public List<Candidate> candidates() {
    return candidates;
  }

  public boolean affords(Candidate tree) {
    return budget == null || tree.weight.compareTo(budget) <= 0;
  }

  /** Returns what the o line of a witness says. */
  public BigDecimal value(Candidate witness) {
    return budget == null ? witness.weight : BigDecimal.valueOf(witness.size);
  }

  /** Returns 1 where lower values are better, and -1 where higher ones are. */
  public int sense() {
    return budget == null ? 1 : -1;
  }

  /** Returns the best value, or null if there is no witness. */
  public BigDecimal optimum() {
    return candidates.stream()
        .filter(this::affords)
        .map(this::value)
        .min(budget == null ? Comparator.naturalOrder() : Comparator.reverseOrder())
        .orElse(null);
  }
}
