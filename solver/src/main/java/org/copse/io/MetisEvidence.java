package org.copse.io;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.copse.io.text.BadInput;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * Tells METIS's lists from a table of numbers. The header looks like an edge, so the lines after it
 * decide: by their lengths, their totals, and whether each neighbour lists the vertex in turn.
 */
final class MetisEvidence {
  /** So many entries do not mirror one another by chance. */
  private static final int CONVINCING = 20;

  private static final Pattern HEADER =
      Pattern.compile("[0-9]{1,9}[ \t]+[0-9]{1,10}([ \t]+[01]{1,3}([ \t]+[0-9]{1,2})?)?");
  private static final CharMatcher NUMERIC = CharMatcher.anyOf("0123456789.eE+- \t");
  private static final Splitter WORDS = Splitter.on(CharMatcher.anyOf(" \t")).omitEmptyStrings();

  private final long n;
  private final long m;
  private final int headerWidth;

  /** The numbers that open each list, and those that each neighbour takes. */
  private final int leading;

  private final int stride;

  /** Each entry as its list's vertex in the high half, and the neighbour in the low half. */
  private final LongArrayList entries = new LongArrayList();

  private int rows;
  private int filled;
  private int lastFilled;
  private int alike;
  private int loops;
  private int width;
  private boolean even = true;
  private boolean wellFormed = true;

  private MetisEvidence(long[] header) {
    n = header[0];
    m = header[1];
    headerWidth = header.length;
    int format = header.length > 2 ? (int) header[2] : 0;
    leading = format / 100 + format / 10 % 10 * (header.length > 3 ? (int) header[3] : 1);
    stride = 1 + format % 10;
  }

  /** Takes the start of the file, which is all of it if it is whole. */
  static boolean convinces(String start, boolean whole, String source) {
    int end = Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
    Iterator<String> lines =
        (whole ? start : start.substring(0, end + 1))
            .lines()
            .map(String::strip)
            .filter(line -> !line.startsWith("%"))
            .dropWhile(String::isEmpty)
            .iterator();
    String header = lines.hasNext() ? lines.next() : "";
    if (!HEADER.matcher(header).matches()) {
      return false;
    }
    MetisEvidence evidence =
        new MetisEvidence(WORDS.splitToStream(header).mapToLong(Long::parseLong).toArray());
    while (lines.hasNext()) {
      String line = lines.next();
      if (!NUMERIC.matchesAllOf(line) || !evidence.add(WORDS.splitToList(line))) {
        return false;
      }
    }
    return evidence.verdict(whole, source);
  }

  /** Returns false once the lines cannot be METIS's, not even with a mistake in them. */
  private boolean add(List<String> words) {
    rows++;
    if (words.isEmpty()) {
      return true;
    }
    even &= filled++ == 0 || words.size() == width;
    width = words.size();
    lastFilled = rows;
    alike += width == headerWidth ? 1 : 0;
    wellFormed &= width >= leading && (width - leading) % stride == 0;
    for (int i = leading; i < width; i += stride) {
      Integer v = Ints.tryParse(words.get(i));
      if (v == null || v < 0) {
        return false;
      }
      wellFormed &= v >= 1 && v <= n;
      loops += v == rows ? 1 : 0;
      entries.add((long) rows << 32 | v);
    }
    return rows <= n;
  }

  private boolean verdict(boolean whole, String source) {
    if (filled == 0) {
      return m == 0 && n > 2 && rows >= n - 1;
    }
    int mirrored = wellFormed ? mirrored(whole) : -1;
    if (mirrored >= CONVINCING) {
      return true;
    }
    long listed = whole ? entries.size() : even ? n * ((width - leading) / stride) : -1;
    boolean asEdges = mirrored >= 0 && (listed == 2 * m || listed + loops == 2 * m);
    boolean asArcs = wellFormed && listed == m && (whole || headerWidth > 2);
    boolean addsUp = (asEdges || asArcs) && (!whole || rows >= n - 1 || alike < filled);
    if (addsUp && alike == filled) {
      throw new BadInput(
          source
              + ": line 1: this reads both as METIS and as an edge list; choose with --format metis"
              + " or --format edge-list");
    }
    // Uneven lines are lists even if they do not add up, and the reader will say where they fail.
    boolean countedRows = even && (!whole || filled == m);
    return addsUp || (!countedRows && lastFilled <= n && 10L * alike < 8L * filled);
  }

  /** Returns how many entries have their mirror image, or -1 if one should and does not. */
  private int mirrored(boolean whole) {
    entries.sortThis();
    int count = 0;
    for (int i = 0; i < entries.size(); i++) {
      long entry = entries.get(i);
      long mirror = Long.rotateLeft(entry, 32);
      if (mirror != entry && (whole || (int) entry <= rows)) {
        if (entries.binarySearch(mirror) < 0) {
          return -1;
        }
        count++;
      }
    }
    return count;
  }
}
