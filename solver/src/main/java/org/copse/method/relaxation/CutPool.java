package org.copse.method.relaxation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.copse.question.Proof;

/**
 * All rows of one search, each stored once and shared by the nodes and threads that use it.
 *
 * <p>A proof names a row by its number. The model's own rows come first, and a cut gets the next
 * number when a proof line first needs it, so the many cuts that never matter are never printed.
 */
final class CutPool {
  private static final int UNNUMBERED = 0;

  private final List<Entry> own = new ArrayList<>();
  private final Map<String, Entry> cuts = new ConcurrentHashMap<>();
  private final List<String> declared = new ArrayList<>();
  private final AtomicLong bytes = new AtomicLong();
  private volatile BitSet live = new BitSet();

  /** A row of the pool. */
  static final class Entry {
    private final String line;
    private volatile Row row;
    private volatile int number;

    private Entry(String line, Row row, int number) {
      this.line = line;
      this.row = row;
      this.number = number;
    }

    Row row() {
      return row;
    }
  }

  CutPool(Model model) {
    model.rows().forEach(row -> own.add(new Entry("", row, own.size() + 1)));
    live.set(0, model.costs().length);
  }

  List<Entry> modelRows() {
    return own;
  }

  /** Returns the columns that are not 0 in the whole search. */
  BitSet live() {
    return live;
  }

  Entry add(Cut cut) {
    Entry known = cuts.get(cut.line());
    if (known != null) {
      return known;
    }
    Entry fresh = new Entry(cut.line(), cut.row().get().within(live), UNNUMBERED);
    bytes.addAndGet(bytesOf(fresh));
    return Objects.requireNonNullElse(cuts.putIfAbsent(cut.line(), fresh), fresh);
  }

  /** Drops from all rows the columns that are 0 in the whole search, and the cuts not in use. */
  void restrictTo(BitSet columns, List<Entry> inUse) {
    live = columns;
    cuts.clear();
    bytes.set(0);
    for (Entry entry : inUse) {
      entry.row = entry.row.within(columns);
      if (!entry.line.isEmpty()) {
        cuts.put(entry.line, entry);
        bytes.addAndGet(bytesOf(entry));
      }
    }
  }

  private static long bytesOf(Entry entry) {
    return 200 + entry.line.length() + 8L * entry.row.columns().length;
  }

  long bytes() {
    return bytes.get();
  }

  /** Returns a row's number in the proof, from 1. */
  int number(Entry entry) {
    return entry.number != UNNUMBERED ? entry.number : declare(entry);
  }

  private synchronized int declare(Entry entry) {
    if (entry.number == UNNUMBERED) {
      declared.add(entry.line);
      entry.number = own.size() + declared.size();
    }
    return entry.number;
  }

  /** Returns the lines of the cuts that have a number, in its order. */
  synchronized Proof declarations() {
    return new Proof(List.copyOf(declared));
  }
}
