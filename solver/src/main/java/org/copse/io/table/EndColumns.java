package org.copse.io.table;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that say which vertices an edge joins, and in which direction.
 *
 * <p>Flags decide, then titles, then the cells. The cells overrule the first two columns only if
 * those have no name in common and two others do.
 *
 * @param head the same as the tail if one cell names both, as in Cytoscape's "A (pp) B"
 * @param direction the column that says "Directed" or "->", or -1
 */
record EndColumns(int tail, int head, int direction) {
  static final Pattern INTERACTION = Pattern.compile("(.+?) \\([^()]*+\\) (.+)");
  private static final Pattern ARROW = Pattern.compile("<?-{1,2}>?|=>|\u2192|\u2013");
  private static final Pattern DIRECTED = Pattern.compile("(?i)(un)?directed");
  private static final Set<String> FORWARD =
      Set.of("directed", "true", "yes", "1", "->", "-->", "=>", "\u2192");
  private static final Set<String> BOTH =
      Set.of("undirected", "mutual", "false", "no", "0", "-", "--", "<->", "<-->", "\u2013");

  static EndColumns of(List<String> titles, Sample body) {
    Titles.Pair pair = pair(titles, body);
    int direction = -1;
    for (int i = 0; i < body.widest() && direction < 0; i++) {
      boolean says =
          (i == 1 && body.all(i, ARROW.asMatchPredicate()) && pair.equals(new Titles.Pair(0, 2)))
              || (i < titles.size() && Titles.bare(titles.get(i)).matches("(is)?directed"))
              || body.column(i).stream().anyMatch(DIRECTED.asMatchPredicate());
      direction = says && i != pair.tail() && i != pair.head() ? i : -1;
    }
    return new EndColumns(pair.tail(), pair.head(), direction);
  }

  /** Returns what a cell of the direction's column says, or null if it is no such word. */
  static @Nullable Boolean isArc(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    return FORWARD.contains(word) || BOTH.contains(word) ? FORWARD.contains(word) : null;
  }

  boolean uses(int column) {
    return column == tail || column == head || column == direction;
  }

  private static Titles.Pair pair(List<String> titles, Sample body) {
    List<String> asked = body.reading().columns();
    if (!asked.isEmpty()) {
      int tail = Titles.column("--columns", asked.get(0), titles, body.source());
      int head = Titles.column("--columns", asked.get(1), titles, body.source());
      return new Titles.Pair(tail, head);
    }
    for (Titles.Pair pair : Titles.pairs(titles)) {
      // In "person, friend, start, end" the titles that we know are those of two dates.
      boolean dates =
          Math.min(pair.tail(), pair.head()) > 1
              && body.all(pair.tail(), cell -> cell.matches("[-+0-9.,:/ TZ]+"))
              && !body.isNumeric(1)
              && body.shareWords(0, 1);
      if (!dates) {
        return checked(pair, titles, body);
      }
    }
    for (String title : List.of("shared name", "name")) {
      int column = titles.indexOf(title);
      if (column >= 0 && body.all(column, INTERACTION.asMatchPredicate())) {
        return new Titles.Pair(column, column);
      }
    }
    return checked(fromCells(titles, body), titles, body);
  }

  /**
   * Refuses a pair that is plainly something else: weights, coordinates, a table of the vertices,
   * ids of two kinds that may clash, or two of the neighbours in "name, friend1, friend2".
   */
  private static Titles.Pair checked(Titles.Pair pair, List<String> titles, Sample body) {
    if (Math.max(pair.tail(), pair.head()) >= titles.size()) {
      return pair;
    }
    String tail = Titles.bare(titles.get(pair.tail()));
    String head = Titles.bare(titles.get(pair.head()));
    boolean neighbours =
        pair.tail() > 0
            && tail.endsWith("1")
            && (body.shareWords(0, pair.tail()) || body.shareWords(0, pair.head()));
    boolean clash =
        head.matches("(movie|item|product|book|song|group|event)id")
            && !tail.startsWith(head.substring(0, 4))
            && !Collections.disjoint(
                new HashSet<>(body.column(pair.tail())), body.column(pair.head()));
    if (neighbours
        || clash
        || (head.length() > 1 && Titles.isMeasure(head) && body.isNumeric(pair.head()))
        || tail.matches("(x|y|lat|lon|lng|latitude|longitude)1") && titles.size() > 3
        || (tail.equals("id") && head.matches("label|name"))
        || body.all(pair.head(), DIRECTED.asMatchPredicate())) {
      throw body.error(
          body.first(),
          "columns "
              + Titles.label(titles, pair.tail())
              + " and "
              + Titles.label(titles, pair.head())
              + " may not be the ends of edges; name those with --columns, or pass --format"
              + " adjlist");
    }
    return pair;
  }

  private static Titles.Pair fromCells(List<String> titles, Sample body) {
    int first = 0;
    while (first + 2 < body.widest() && isNoEnd(first, titles, body)) {
      first++;
    }
    Titles.Pair usual = new Titles.Pair(first, first + 1);
    if (body.widest() <= first + 2) {
      return usual;
    }
    if (body.all(first + 1, ARROW.asMatchPredicate())
        || (first + 1 < titles.size() && Titles.isMeasure(titles.get(first + 1)))
        || (first == 0 && Tables.hasKindsBetweenNames(body))) {
      return new Titles.Pair(first, first + 2);
    }
    if (body.shareWords(first, first + 1)) {
      return usual;
    }
    if (body.shareWords(first + 1, first + 2)
        && (body.isDistinct(first) || body.isNumeric(first))) {
      return new Titles.Pair(first + 1, first + 2);
    }
    if (body.shareWords(first, first + 2) && body.isNumeric(first + 1)) {
      return new Titles.Pair(first, first + 2);
    }
    if (isDoubtful(first, titles, body)) {
      throw body.error(
          body.first(),
          "the vertices could be in several columns; name the two with --columns, or pass --format"
              + " matrix, sif or adjlist");
    }
    return usual;
  }

  /** Whether a leading column is empty, holds the row names, or is titled as weights. */
  private static boolean isNoEnd(int column, List<String> titles, Sample body) {
    return body.column(column).isEmpty()
        || (column < titles.size()
            && (titles.get(column).matches("(?i)|unnamed.*|#")
                    && body.isDistinct(column)
                    && (body.isNumeric(column) || !body.isNumeric(column + 1))
                || Titles.isMeasure(titles.get(column)) && body.isNumeric(column)));
  }

  private static boolean isDoubtful(int first, List<String> titles, Sample body) {
    int rows = body.rows().size();
    boolean keyed =
        first < titles.size()
            && Titles.isKey(titles.get(first))
            && (body.isDistinct(first)
                || !Titles.isKey(titles.get(Math.min(first + 1, titles.size() - 1))));
    boolean numbered =
        rows > 2 && body.widest() > first + 3 && body.counts(first) && !body.counts(first + 1);
    boolean tagged =
        rows > 1
            && body.all(first, cell -> cell.matches("[ae]|E"))
            && body.isNumeric(first + 1)
            && body.isNumeric(first + 2);
    boolean crossTable =
        !titles.isEmpty()
            && body.isDistinct(first)
            && !body.isNumeric(first)
            && IntStream.range(first + 1, body.widest()).allMatch(body::isNumeric)
            && body.values(first + 1, first + 2).stream()
                .anyMatch(cell -> cell.matches("0|.*\\..*"));
    boolean elsewhere =
        IntStream.range(first + 2, Math.min(body.widest(), first + 8))
            .anyMatch(i -> body.shareWords(i - 1, i) || body.shareWords(first, i));
    return keyed || numbered || tagged || crossTable || elsewhere;
  }
}
