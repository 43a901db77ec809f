package org.copse.question;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;

/** The values of some terms. It is immutable. */
public final class Terms {
  public static final Terms NONE = new Terms(Map.of());

  private final Map<Term<?>, Object> values;

  private Terms(Map<Term<?>, Object> values) {
    this.values = values;
  }

  public static <T> Terms of(Term<T> term, T value) {
    return NONE.with(term, value);
  }

  public <T> Terms with(Term<T> term, T value) {
    Map<Term<?>, Object> changed = new HashMap<>(values);
    changed.put(term, value);
    changed.remove(term, term.absent());
    return new Terms(changed);
  }

  public boolean has(Term<?> term) {
    return values.containsKey(term);
  }

  /** Returns a value that is given, or that its term has a default for. */
  @SuppressWarnings("unchecked") // Only with() puts values in, each under a term of its type.
  public <T> T get(Term<T> term) {
    return requireNonNull((T) values.getOrDefault(term, term.absent()), term.flag());
  }
}
