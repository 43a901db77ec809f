package org.copse.bench;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copse.generate.Suite;
import org.copse.harness.Table;
import org.copse.io.answer.NativeWriter;
import org.copse.question.Instance;
import org.copse.question.Question;

/**
 * copse beside CP-SAT on the textbook models for paths and k-MST, on the instances of the suite.
 *
 * @param rival the program that takes an instance and a time limit, and prints a status and a value
 */
record RivalSuite(Stopwatch watch, Table table, Path rival, double limit) {
  private static final Pattern RESULT = Pattern.compile("(\\w+) o (\\S+) .*");

  /** The grades in between: neither trivial nor meant to be out of reach. */
  private static final Pattern COMPARED = Pattern.compile("(path|mst)-.*-[23]-.*");

  void run(long seed) throws IOException, InterruptedException {
    table.header("instance", "CP-SAT", "s", "copse", "s", "verdict");
    for (Map.Entry<String, Supplier<Question>> entry :
        Suite.instances(seed, Suite.GRADES).entrySet()) {
      if (COMPARED.matcher(entry.getKey()).matches()) {
        row(entry.getKey(), entry.getValue().get());
      }
    }
  }

  private void row(String name, Question question) throws IOException, InterruptedException {
    StringWriter text = new StringWriter();
    NativeWriter.write(Instance.of(question), text);
    Path instance = watch.write(text.toString().lines().toList());
    // Both stop by themselves, in time to print what they have before the stopwatch gives up.
    String seconds = Double.toString(0.9 * limit);
    Stopwatch.Timing theirs =
        watch.time(
            List.of(rival.toAbsolutePath().toString(), instance.toString(), seconds), instance);
    Stopwatch.Timing ours = watch.solve("--time-limit " + seconds, instance);
    Matcher result = RESULT.matcher(theirs.line("s "));
    boolean valued = !question.witnessesTie();
    table.row(
        name,
        result.matches() ? answer(result.group(1), valued ? result.group(2) : "") : "none",
        theirs.seconds(),
        answer(ours.line("s "), valued ? ours.line("o ") : ""),
        ours.seconds(),
        watch.check(instance, ours).line("").replaceFirst(" .*", ""));
  }

  private static String answer(String status, String value) {
    return status.matches("OPTIMAL|FEASIBLE") ? (status + " " + value).strip() : status;
  }
}
