package org.copse.harness;

import com.google.common.xml.XmlEscapers;
import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A cactus plot: for each solver, how many instances it solves within each time. */
final class Cactus {
  /** Okabe and Ito's palette, which stays distinct under colour blindness. */
  private static final List<String> COLOURS =
      List.of("#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  private static final int LEFT = 56;
  private static final int TOP = 16;
  private static final int WIDTH = 520;
  private static final int HEIGHT = 340;

  private final StringBuilder svg = new StringBuilder();
  private final int most;

  /* The time axis is logarithmic. */
  private final double shortest;
  private final double longest;

  private Cactus(Map<String, double[]> times, double limit) {
    DoubleSummaryStatistics all =
        times.values().stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    most =
        10 * (times.values().stream().mapToInt(solved -> solved.length).max().orElse(0) / 10 + 1);
    shortest =
        Math.pow(10, Math.floor(Math.log10(Math.max(1e-3, Math.min(all.getMin(), limit / 10)))));
    longest = Math.max(Math.max(all.getMax(), limit), 10 * shortest);
  }

  /** Takes each solver's sorted times. */
  static String svg(Map<String, double[]> times, double limit) {
    Cactus plot = new Cactus(times, limit);
    int legend = 70 + 8 * times.keySet().stream().mapToInt(String::length).max().orElse(0);
    plot.line(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\""
            + " font-family=\"sans-serif\" font-size=\"13\">",
        LEFT + WIDTH + legend + 30, TOP + Math.max(HEIGHT + 48, 20 * times.size() + 10));
    plot.line("<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>");
    plot.axes();
    int index = 0;
    for (Map.Entry<String, double[]> solver : times.entrySet()) {
      plot.curve(index++, solver.getKey(), solver.getValue());
    }
    return plot.svg + "</svg>\n";
  }

  private double x(double seconds) {
    return LEFT + WIDTH * Math.log(Math.max(1, seconds / shortest)) / Math.log(longest / shortest);
  }

  private double y(int solved) {
    return TOP + HEIGHT * (1 - (double) solved / most);
  }

  private void axes() {
    for (int solved = 0; solved <= most; solved += most / 5) {
      line("<path d=\"M%d %.1fh%d\" stroke=\"#e5e7eb\"/>", LEFT, y(solved), WIDTH);
      line(
          "<text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%d</text>",
          LEFT - 6, y(solved) + 4, solved);
    }
    for (double power = shortest; power <= longest; power *= 10) {
      for (double tick :
          DoubleStream.of(power, 2 * power, 5 * power).filter(t -> t <= longest).toArray()) {
        line("<path d=\"M%.1f %dv%d\" stroke=\"#e5e7eb\"/>", x(tick), TOP, HEIGHT);
        line(
            "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>",
            x(tick), TOP + HEIGHT + 18, new BigDecimal(tick, new MathContext(1)).toPlainString());
      }
    }
    line(
        "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">seconds</text>",
        LEFT + WIDTH / 2, TOP + HEIGHT + 40);
    line(
        "<text transform=\"translate(16 %d) rotate(-90)\" text-anchor=\"middle\">instances"
            + " solved</text>",
        TOP + HEIGHT / 2);
  }

  private void curve(int index, String name, double[] times) {
    String style =
        "fill=\"none\" stroke-width=\"2\" stroke=\""
            + COLOURS.get(index % COLOURS.size())
            + (index < COLOURS.size() ? "\"" : "\" stroke-dasharray=\"5 3\"");
    String steps =
        IntStream.range(0, times.length)
            .mapToObj(i -> String.format(Locale.ROOT, "H%.1fV%.1f", x(times[i]), y(i + 1)))
            .collect(Collectors.joining());
    line("<path d=\"M%d %.1f%sH%d\" %s/>", LEFT, y(0), steps, LEFT + WIDTH, style);
    line("<path d=\"M%d %dh24\" %s/>", LEFT + WIDTH + 16, TOP + 8 + 20 * index, style);
    line(
        "<text x=\"%d\" y=\"%d\">%s (%d)</text>",
        LEFT + WIDTH + 46,
        TOP + 12 + 20 * index,
        XmlEscapers.xmlContentEscaper().escape(name),
        times.length);
  }

  @FormatMethod
  private void line(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
