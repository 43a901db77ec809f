package org.copse.method.cycles;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The sets that Kruskal's algorithm forms on a support graph, heaviest link first, each with the
 * weight of the links that leave it. Tightly joined sets are the likely ones to violate a cut.
 * Merging the smaller into the larger takes O(m log n) time in all.
 */
final class Clusters {
  private final Support support;
  private final double[] weight;
  private final int[] clusterOf;
  private final int[] next;

  // By a cluster's first vertex.
  private final int[] last;
  private final int[] size;
  private final double[] crossing;

  /** Is told of each merger. The cluster goes by the name {@code kept} from then on. */
  interface Observer {
    void merged(int kept, int gone);
  }

  /** Takes a weight for each link. */
  Clusters(Support support, double[] weight) {
    this.support = support;
    this.weight = weight;
    clusterOf = IntStream.range(0, support.n).toArray();
    last = clusterOf.clone();
    next = new int[support.n];
    size = new int[support.n];
    Arrays.fill(size, 1);
    crossing = new double[support.n];
    for (int half = 0; half < 2 * support.links; half++) {
      crossing[support.target[half]] += weight[half / 2];
    }
  }

  /** Merges along all links of some weight, but for those at one vertex, which may be -1. */
  void grow(int spared, Observer observer) {
    long[] keys = new long[support.links];
    Arrays.setAll(keys, link -> Math.round(1e6 * (3 - weight[link])) << 32 | link);
    Arrays.sort(keys);
    for (long key : keys) {
      int link = (int) key;
      int one = clusterOf[support.target[2 * link]];
      int other = clusterOf[support.target[2 * link + 1]];
      if (one != other && one != spared && other != spared && weight[link] > Support.TINY) {
        int kept = size[one] >= size[other] ? one : other;
        absorb(kept, one ^ other ^ kept);
        observer.merged(kept, one ^ other ^ kept);
      }
    }
  }

  private void absorb(int kept, int gone) {
    crossing[kept] += crossing[gone];
    for (int i = 0, v = gone; i < size[gone]; i++, v = next[v]) {
      for (int at = support.first[v]; at < support.first[v + 1]; at++) {
        int half = support.leaving[at];
        crossing[kept] -= clusterOf[support.target[half]] == kept ? 2 * weight[half / 2] : 0;
      }
    }
    for (int i = 0, v = gone; i < size[gone]; i++, v = next[v]) {
      clusterOf[v] = kept;
    }
    next[last[kept]] = gone;
    last[kept] = last[gone];
    size[kept] += size[gone];
  }

  int size(int cluster) {
    return size[cluster];
  }

  double crossing(int cluster) {
    return crossing[cluster];
  }

  /** Returns what a cluster held when it had so many vertices. */
  int[] members(int cluster, int count) {
    int[] members = new int[count];
    for (int i = 0, v = cluster; i < count; i++, v = next[v]) {
      members[i] = v;
    }
    return members;
  }
}
