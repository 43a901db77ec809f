package org.copse.problem.lighttree.cuts;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.copse.question.Proof;

/**
 * The search tree, as far as a proof needs it. At any moment it proves the least, over its leaves,
 * of the best bound on the way there.
 */
public final class ProofTree {
  private final List<Node> nodes = new ArrayList<>();
  private long bytes;

  /** A question, with the best proof about it alone and the questions that replace it. */
  static final class Node {
    private long bound = Long.MIN_VALUE;
    private Supplier<Proof> own = () -> Proof.EMPTY;
    private Proof steps = Proof.EMPTY;
    private long limit = Long.MIN_VALUE;
    private List<Node> children = List.of();
    private long proved;

    public long bound() {
      return bound;
    }
  }

  public Node add() {
    nodes.add(new Node());
    return nodes.get(nodes.size() - 1);
  }

  int size() {
    return nodes.size();
  }

  /** Returns about what the finished nodes take. */
  long bytes() {
    return bytes;
  }

  void improve(Node node, long bound, Supplier<Proof> proof) {
    if (bound > node.bound) {
      node.bound = bound;
      node.own = Suppliers.memoize(proof::get);
    }
  }

  /** Keeps only the text of a node's own proof, which is smaller than what it was made from. */
  void finish(Node node) {
    Proof proof = node.own.get();
    node.own = () -> proof;
    bytes += 200 + length(proof) + length(node.steps);
  }

  private static long length(Proof proof) {
    return proof.lines().stream().mapToLong(line -> line.length() + 50L).sum();
  }

  /** Gives a node its children. The steps hold for trees under the limit. */
  List<Node> divide(Node node, Proof steps, long limit, int parts) {
    node.steps = steps;
    node.limit = limit;
    node.children = Stream.generate(this::add).limit(parts).toList();
    return node.children;
  }

  public long bound() {
    for (Node node : Lists.reverse(nodes)) {
      long below = node.limit;
      for (Node child : node.children) {
        below = Math.min(below, child.proved);
      }
      node.proved = Math.max(node.bound, below);
    }
    return nodes.get(0).proved;
  }

  /** Returns the proof of a bound that the tree has reached. */
  Proof proof(long bound) {
    List<String> lines = new ArrayList<>();
    Deque<Node> open = new ArrayDeque<>(List.of(nodes.get(0)));
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (node.bound >= bound) {
        lines.addAll(node.own.get().lines());
      } else {
        lines.addAll(node.steps.lines());
        Lists.reverse(node.children).forEach(open::push);
      }
    }
    return new Proof(lines);
  }
}
