package org.copse.question;

import java.util.List;

/**
 * The colours of a graph, and how often a tree may use each.
 *
 * @param colour each vertex's, numbered in order of first use
 */
public record Motif(int[] colour, int[] allowed, List<String> names) {
  public int allowedFor(int v) {
    return allowed[colour[v]];
  }
}
