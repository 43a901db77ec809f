package org.copse.io.table;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.regex.Pattern;
import org.copse.io.draft.Reading;
import org.copse.io.draft.Request;
import org.copse.io.text.BadInput;

/**
 * Guesses what splits the cells of a table.
 *
 * <p>A mark that nearly every row has is the delimiter. Tabs are tried first, then semicolons,
 * commas and bars, since a table with an earlier one may have the later ones in its cells. Blanks
 * win only where such a mark is accounted for in another way.
 */
final class Delimiter {
  private static final Pattern EMPTY = Pattern.compile("[\\s,;|\"]*+");
  private static final Pattern WORDS_AND_WEIGHT =
      Pattern.compile("[^\\s\"]*[^\\s\",;|]\\s++[^\\s\"]*[^\\s\",;|]\\s++[-+0-9.,eE]++");
  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile(
          "[^\\s\"]*[^\\s\",;|]\\s++[^\\s\"]*[^\\s\",;|](?:\\s++(?:[-+]?[0-9.]++,[-+0-9eE]++|[^\\s,]++))++");

  private Delimiter() {}

  static char of(List<String> lines, String source, Reading reading) {
    Character given = reading.delimiter();
    if (given != null) {
      return given;
    }
    String first = lines.isEmpty() ? "" : lines.get(0);
    if (first.matches("sep=[^\"]")) {
      return first.charAt(4);
    }
    List<String> all =
        lines.stream()
            .filter(line -> !EMPTY.matcher(line).matches())
            .filter(line -> !Rows.isComment(line) && !Rows.isDecoration(line))
            .map(Attributes::without)
            .toList();
    boolean sif = reading.format() == Request.Format.SIF || Sample.hasExtension(source, "sif");
    if (sif && all.stream().anyMatch(line -> line.strip().contains("\t"))) {
      return '\t'; // SIF's own rule.
    }
    // The first lines may be captions.
    List<String> late = all.subList(Math.min(TitleRow.LATEST, all.size() / 2), all.size());
    if (late.stream().allMatch(Cells::startsWithTuples)) {
      return ' ';
    }
    char mark = commonMark(all, late);
    if (mark == '\t' && (Layout.KONECT.matcher(first).matches() || tabsAreBlanks(all))) {
      return ' ';
    }
    if (mark == ',' && allMatch(late, DECIMAL_COMMAS)) {
      return ' ';
    }
    if (mark != ','
        && mark != ' '
        && allMatch(all, WORDS_AND_WEIGHT)
        && all.stream().allMatch(line -> Cells.split(line, mark).size() <= 2)) {
      throw new BadInput(
          source + ": line 1: the columns can be split in two ways; choose with --delimiter");
    }
    return mark;
  }

  /** In adjacency lists many rows may be one cell, so a mark may also win by beating the blanks. */
  private static char commonMark(List<String> all, List<String> late) {
    char commonest = ' ';
    for (char mark : "\t;,|".toCharArray()) {
      if (10 * splitBy(mark, late) > 7L * late.size()
          && 2 * splitBy(mark, all) >= splitBy(',', all)) {
        return mark;
      }
      commonest = splitBy(mark, all) > splitBy(commonest, all) ? mark : commonest;
    }
    return commonest;
  }

  private static long splitBy(char mark, List<String> lines) {
    return lines.stream().filter(line -> Cells.split(line, mark).size() > 1).count();
  }

  private static boolean allMatch(List<String> lines, Pattern pattern) {
    return lines.stream().allMatch(line -> pattern.matcher(line.strip()).matches());
  }

  /**
   * Whether tabs and spaces are mixed freely. So they are if tabs would make one name of two
   * numbers, or if blanks split all rows alike and tabs alone do not.
   */
  private static boolean tabsAreBlanks(List<String> lines) {
    List<List<String>> tabbed = lines.stream().map(line -> Cells.split(line, '\t')).toList();
    boolean numbers =
        lines.stream().allMatch(CharMatcher.anyOf("0123456789+-.eE \t")::matchesAllOf);
    if (numbers
        && tabbed.stream()
            .flatMap(row -> row.stream().limit(2))
            .anyMatch(cell -> cell.contains(" "))) {
      return true;
    }
    return lines.stream().map(line -> Cells.split(line, ' ').size()).distinct().count() == 1
        && tabbed.stream().map(List::size).distinct().count() > 1;
  }
}
