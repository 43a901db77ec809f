package org.copse.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.copse.io.format.NativeReader;

/**
 * The names of a file's vertices, numbered in order of first appearance. They lie side by side as
 * UTF-8, so a name costs no object, and finding a short one touches one cache line.
 */
public final class Names extends AbstractList<String> implements RandomAccess {
  /**
   * So many bytes and their count fit one long. A longer name's key is a negative hash that ends in
   * its length.
   */
  private static final int PACKED = 7;

  private byte[] text = new byte[256];
  private int[] starts = new int[64];
  private int count;

  /** Open addressing over pairs of a key and an entry: the start of the text, and the vertex. */
  private long[] table = new long[128];

  /** Returns names that follow from the vertices' numbers, and so take no memory. */
  public static List<String> computed(int n, IntFunction<String> name) {
    return new AbstractList<>() {
      @Override
      public String get(int v) {
        return name.apply(Objects.checkIndex(v, n));
      }

      @Override
      public int size() {
        return n;
      }
    };
  }

  @Override
  public int size() {
    return count;
  }

  @Override
  public String get(int v) {
    return new String(text, starts[Objects.checkIndex(v, count)], starts[v + 1] - starts[v], UTF_8);
  }

  /** Returns the vertex of a name, or -1. */
  public int find(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    int slot = slotOf(key(bytes, 0, bytes.length), bytes, 0, bytes.length);
    return table[slot] == 0 ? -1 : (int) table[slot + 1];
  }

  /** Returns the vertex of the name in this range, and makes it if it is new. */
  public int number(byte[] bytes, int from, int to) {
    long key = key(bytes, from, to);
    int slot = slotOf(key, bytes, from, to);
    if (table[slot] != 0) {
      return (int) table[slot + 1];
    }
    table[slot] = key;
    table[slot + 1] = (long) starts[count] << 32 | count;
    append(bytes, from, to);
    if (count > table.length / 3) {
      grow();
    }
    return count - 1;
  }

  /**
   * Pulls the places of these keys into the cache. In one tight loop the loads overlap, where
   * look-ups would each wait for memory in turn. The result only keeps the compiler from dropping
   * them.
   */
  public long touch(long[] keys, int length) {
    long sum = 0;
    for (int i = 0; i < length; i++) {
      sum += table[home(keys[i])];
    }
    for (int i = 0; i < length; i++) {
      sum += keys[i] < 0 ? text[(int) (table[home(keys[i]) + 1] >>> 32)] : 0;
    }
    return sum;
  }

  public static long key(byte[] bytes, int from, int to) {
    long key = 1;
    if (to - from <= PACKED) {
      for (int at = from; at < to; at++) {
        key = key << 8 | bytes[at] & 0xff;
      }
      return key;
    }
    ByteBuffer words = ByteBuffer.wrap(bytes);
    for (int at = from; at < to; at += Long.BYTES) {
      long word = words.getLong(Math.min(at, to - Long.BYTES));
      key = Long.rotateLeft((key + word) * 0xc2b2ae3d27d4eb4fL, 29);
    }
    return key * 0x9e3779b97f4a7c15L >> 20 << 20 | to - from | Long.MIN_VALUE;
  }

  private int home(long key) {
    return (int) (key * 0x9e3779b97f4a7c15L >>> Long.numberOfLeadingZeros(table.length - 1L)) & ~1;
  }

  private int slotOf(long key, byte[] bytes, int from, int to) {
    int slot = home(key);
    while (table[slot] != 0
        && (table[slot] != key
            || (key < 0 && !spells((int) (table[slot + 1] >>> 32), bytes, from, to)))) {
      slot = slot + 2 & table.length - 1;
    }
    return slot;
  }

  private boolean spells(int start, byte[] bytes, int from, int to) {
    return Arrays.equals(text, start, start + to - from, bytes, from, to);
  }

  private void append(byte[] bytes, int from, int to) {
    long end = (long) starts[count] + to - from;
    if (end > Integer.MAX_VALUE - 16 || count == NativeReader.MOST_VERTICES) {
      throw new BadInput("the file has over 10^8 names, or they take over 2 GiB");
    }
    if (end > text.length) {
      text = Arrays.copyOf(text, (int) Math.min(Integer.MAX_VALUE - 16, end + end / 2));
    }
    if (count + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    System.arraycopy(bytes, from, text, starts[count], to - from);
    starts[++count] = (int) end;
  }

  private void grow() {
    long[] old = table;
    table = new long[2 * old.length];
    for (int i = 0; i < old.length; i += 2) {
      if (old[i] != 0) {
        int slot = home(old[i]);
        while (table[slot] != 0) {
          slot = slot + 2 & table.length - 1;
        }
        table[slot] = old[i];
        table[slot + 1] = old[i + 1];
      }
    }
  }
}
