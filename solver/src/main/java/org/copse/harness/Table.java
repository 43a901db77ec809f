package org.copse.harness;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints Markdown tables, a row at a time. */
public record Table(Writer out) {
  public static double ratio(double a, double b) {
    return Double.isFinite(b) ? a / b : Double.NaN;
  }

  public void header(Object... titles) throws IOException {
    out.write("\n");
    row(titles);
    row(Collections.nCopies(titles.length, "---").toArray());
  }

  public void row(Object... cells) throws IOException {
    out.write(
        Arrays.stream(cells).map(Table::cell).collect(Collectors.joining(" | ", "| ", " |\n")));
    out.flush();
  }

  public static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? String.format(Locale.ROOT, "%.2f", number) : "none";
    }
    return value.toString();
  }
}
