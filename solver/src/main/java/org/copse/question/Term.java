package org.copse.question;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a question can say beside its graph. A {@link Problem} lists those that it takes,
 * and readers and writers go by that list.
 *
 * @param <T> the type of its value
 */
public class Term<T> {
  /** The first vertex, or the root. */
  public static final Term<Integer> FROM = new Term<>("--from", Question.FREE);

  public static final Term<Integer> TO = new Term<>("--to", Question.FREE);

  /** The most that a witness may weigh, in units. */
  public static final Term<Long> BUDGET = new Term<>("--budget", null);

  public static final Term<Shape> PATTERN = new Term<>("--pattern", null);

  /** The vertices that a pattern's leaves may map to; empty for all. */
  public static final Term<BitSet> LEAF_HOSTS = new Term<>("--leaf-hosts", null);

  public static final Term<Motif> MOTIF = new Term<>("--motif", null);

  private final String flag;
  private final @Nullable T absent;

  public Term(String flag, @Nullable T absent) {
    this.flag = flag;
    this.absent = absent;
  }

  public final String flag() {
    return flag;
  }

  /** Returns the value that stands for not being given, if there is one. */
  final @Nullable T absent() {
    return absent;
  }
}
