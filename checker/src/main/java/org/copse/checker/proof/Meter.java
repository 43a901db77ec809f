package org.copse.checker.proof;

import org.copse.checker.graph.Graph;

/**
 * Bounds the time of a check. Every rule pays here for what it is about to do, whatever the proof
 * declares. A unit is about one arc visited, and other work is priced by how long it takes beside
 * that. The count depends on the instance and the proof alone, never on a clock.
 */
public final class Meter {
  /** The price of making a small object or array, or of an entry in a hash table. */
  public static final int OBJECT = 8;

  /** The price of building a graph, however small. */
  public static final int GRAPH = 12 * OBJECT;

  /** Often enough to stop within a millisecond or so, and seldom enough to cost nothing. */
  private static final long UNITS_BETWEEN_LOOKS = 1 << 16;

  /** The header of an array and the reference to it. */
  private static final int WORDS_AROUND_A_ROW = 3;

  // The allowance that is left is their sum. So one test serves for it and for interrupts.
  private long untilLook;
  private long reserve;

  public Meter(long allowance) {
    reserve = allowance;
  }

  /** Throws if the allowance is used up, or, now and then, if the thread is interrupted. */
  public void charge(long units) {
    untilLook -= units;
    if (untilLook < 0) {
      look();
    }
  }

  /** Pays for a few passes over a graph, and for copying it or sorting its vertices or arcs. */
  public void chargeCopy(Graph graph) {
    chargeSort(graph.size());
  }

  /** Pays for sorting so many items, or for one binary search among them for each. */
  public void chargeSort(long items) {
    charge(items * (Long.SIZE - Long.numberOfLeadingZeros(items)));
  }

  /** Pays for allocating rows of 64-bit words, and throws if the heap could never hold them. */
  public void chargeTable(long rows, long width) {
    double bytes = (double) rows * (width + WORDS_AROUND_A_ROW) * Long.BYTES;
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new TooMuchWork(
          "a table needs a larger heap, of "
              + (long) Math.ceil(bytes / (1 << 20))
              + " MiB or more; raise it with JAVA_OPTS=-Xmx<size>");
    }
    charge(rows * (width + OBJECT));
  }

  private void look() {
    if (reserve + untilLook < 0) {
      throw new TooMuchWork("the check takes more work than --max-work allows");
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new TooMuchWork("the check was interrupted");
    }
    reserve += untilLook;
    untilLook = Math.min(reserve, UNITS_BETWEEN_LOOKS);
    reserve -= untilLook;
  }
}
