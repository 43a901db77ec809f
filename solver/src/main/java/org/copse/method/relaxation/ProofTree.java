package org.copse.method.relaxation;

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
 * The search tree, as far as a proof needs it.
 *
 * <p>A node proves the better of its own bound and the least that its children prove, where theirs
 * counts only up to the limit of the steps that lead to them. So the root proves a bound at any
 * moment. The proof lists the nodes in preorder, and stops at each whose own bound is enough.
 * Finding the bound or the proof is one pass, with no recursion.
 */
final class ProofTree {
  // About what the objects take, beyond the characters of the lines.
  private static final long NODE_BYTES = 200;
  private static final long LINE_BYTES = 50;

  /** Every node comes after its parent. */
  private final List<Node> nodes = new ArrayList<>(List.of(new Node()));

  private long bytes;

  /** A subproblem, with the best proof about it alone and the subproblems that replace it. */
  static final class Node {
    private long bound = Long.MIN_VALUE;
    private Supplier<Proof> own = () -> Proof.EMPTY;
    private Proof steps = Proof.EMPTY;
    private long limit = Long.MIN_VALUE;
    private List<Node> children = List.of();
    private long proved;

    long bound() {
      return bound;
    }
  }

  Node root() {
    return nodes.get(0);
  }

  int size() {
    return nodes.size();
  }

  /** Returns about what the finished nodes take. */
  long bytes() {
    return bytes;
  }

  /** Keeps a bound if it is the node's best. Its proof is made only when it is needed. */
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
    bytes += NODE_BYTES + bytesOf(proof) + bytesOf(node.steps);
  }

  private static long bytesOf(Proof proof) {
    return proof.lines().stream().mapToLong(line -> line.length() + LINE_BYTES).sum();
  }

  /** Gives a node its children. The steps hold for witnesses under the limit. */
  List<Node> divide(Node node, Proof steps, long limit, int children) {
    assert node.children.isEmpty() : "a node divides once";
    node.steps = steps;
    node.limit = limit;
    node.children = Stream.generate(Node::new).limit(children).toList();
    nodes.addAll(node.children);
    return node.children;
  }

  /** Returns the highest bound that the tree proves. */
  long bound() {
    for (Node node : Lists.reverse(nodes)) {
      long below = node.limit;
      for (Node child : node.children) {
        below = Math.min(below, child.proved);
      }
      node.proved = Math.max(node.bound, below);
    }
    return root().proved;
  }

  /** Returns the proof of a bound that the tree has reached. */
  Proof proof(long bound) {
    List<String> lines = new ArrayList<>();
    Deque<Node> open = new ArrayDeque<>(List.of(root()));
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (node.bound >= bound) {
        lines.addAll(node.own.get().lines());
      } else {
        assert node.limit >= bound : "the tree has not reached the bound";
        lines.addAll(node.steps.lines());
        Lists.reverse(node.children).forEach(open::push);
      }
    }
    return new Proof(lines);
  }
}
