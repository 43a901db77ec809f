package org.copse.io.draft;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.copse.io.text.BadInput;

/** The names of the data of one kind that a reader does not use, for the note on a file. */
public final class Skipped {
  /** So many names keep the note to a line or two. */
  private static final int MOST_NAMED = 12;

  private final String kind;
  private final Set<String> names = new TreeSet<>();
  private boolean more;

  public Skipped(String kind) {
    this.kind = kind;
  }

  public void add(String name) {
    if (names.size() < MOST_NAMED) {
      names.add(name);
    } else {
      more |= !names.contains(name);
    }
  }

  /** Returns the clause that lists them, or nothing. */
  public String remark() {
    return names.isEmpty()
        ? ""
        : names.stream()
            .map(BadInput::quote)
            .collect(
                Collectors.joining(", ", "; " + kind + " skipped: ", more ? " and others" : ""));
  }
}
