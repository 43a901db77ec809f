package org.copse.bench;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copse.bench.Stopwatch.Timing;
import org.copse.harness.Table;
import org.copse.io.text.BadInput;

/** Garg's weight and the portfolio's, with the times to find, to prove and to check. */
record MstSuite(Stopwatch watch, Table table) {
  private static final Pattern FOUND = Pattern.compile("([0-9.]+) s .*: a tree of .*");

  /** Runs seeded graphs, for which no optimum is published. */
  void generated() throws IOException, InterruptedException {
    header();
    for (String family :
        List.of("random 400 4000 80", "random 2000 38000 400", "random 2000 4000 1000")) {
      Path graph = watch.generate(family + " 1000");
      row(family, graph, family.substring(family.lastIndexOf(' ') + 1), "");
    }
  }

  /** Runs the mst rows of a table of file, problem, k and optimum, split by tabs. */
  void published(Path list) throws IOException, InterruptedException {
    List<String> lines;
    try {
      lines = Files.readAllLines(list);
    } catch (IOException e) {
      throw new BadInput("--optima: cannot read " + BadInput.quote(list.toString()));
    }
    header();
    for (String line : lines) {
      List<String> cells = Splitter.on('\t').splitToList(line);
      if (cells.size() >= 4 && cells.get(1).equals("mst")) {
        Path graph = list.resolveSibling(cells.get(0));
        row(String.valueOf(graph.getFileName()), graph, cells.get(2), cells.get(3));
      }
    }
  }

  private void header() throws IOException {
    table.header("graph", "k", "optimum", "garg", "portfolio", "find, s", "prove, s", "check, s");
  }

  private void row(String name, Path graph, String k, String optimum)
      throws IOException, InterruptedException {
    Path instance = watch.make(List.of("convert", "mst", "-k", k, graph.toString()));
    Timing garg = watch.solve("--engine garg", instance);
    Timing answer = watch.solve("--proof always -v", instance);
    double found = Double.NaN;
    for (String line : answer.log()) {
      Matcher matcher = FOUND.matcher(line);
      found = matcher.matches() ? Double.parseDouble(matcher.group(1)) : found;
    }
    double check = answer.finished() ? watch.check(instance, answer).seconds() : Double.NaN;
    table.row(name, k, optimum, garg.line("o "), answer.line("o "), found, answer.seconds(), check);
  }
}
