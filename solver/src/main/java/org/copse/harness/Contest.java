package org.copse.harness;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.copse.io.BadInput;
import org.copse.io.Instances;
import org.copse.io.Request;

/**
 * Runs every solver on every instance of a folder, one run at a time, and has each answer checked.
 *
 * @param limit the seconds until SIGTERM, after which a solver has the grace to print its answer
 * @param checkLimit the seconds that the checker gets
 * @param out the folder for the results. Runs that are recorded there are not repeated.
 */
public record Contest(
    List<Entrant> entrants, double limit, double grace, double checkLimit, Path out) {
  private static final List<String> VERDICTS = List.of("VERIFIED", "INVALID", "", "UNPROVED");

  /**
   * Prints the scores, writes runs.csv, scores.csv and cactus.svg, and returns how many answers
   * were wrong.
   */
  public long hold(Path folder, Writer table, Consumer<String> progress)
      throws IOException, InterruptedException {
    List<Path> instances = instances(folder);
    Files.createDirectories(out);
    Ledger ledger = new Ledger(out.resolve("runs.csv"));
    List<Outcome> outcomes = new ArrayList<>();
    try (Timer timer = new Timer()) {
      for (Path instance : instances) {
        String name = folder.relativize(instance).toString();
        String problem = problem(instance);
        HashCode content = MoreFiles.asByteSource(instance).hash(Hashing.sha256());
        for (Entrant entrant : entrants.stream().filter(one -> one.takes(problem)).toList()) {
          String key =
              Hashing.sha256()
                  .hashUnencodedChars(content + " " + limit + " " + grace + " " + entrant.command())
                  .toString()
                  .substring(0, 12);
          Outcome outcome = ledger.find(name, entrant.name(), key).orElse(null);
          if (outcome == null) {
            outcome = ledger.add(play(timer, entrant, instance, name, problem, key));
            progress.accept(
                String.format(
                    Locale.ROOT,
                    "%s, %s: %s %s in %.2f s",
                    name,
                    entrant.name(),
                    outcome.status(),
                    outcome.verdict(),
                    outcome.seconds()));
          }
          outcomes.add(outcome);
        }
      }
    }
    Scores scores = new Scores(entrants.stream().map(Entrant::name).toList(), outcomes, limit);
    Files.writeString(out.resolve("scores.csv"), scores.csv());
    Files.writeString(out.resolve("cactus.svg"), Cactus.svg(scores.solvingTimes(), limit));
    scores.print(new Table(table));
    return scores.wrong().size();
  }

  private static List<Path> instances(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new BadInput(folder + ": is no folder; 'copse generate suite FOLDER' makes one");
    }
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> found =
          files
              .filter(file -> file.toString().endsWith(".gr") && Files.isRegularFile(file))
              .sorted()
              .toList();
      if (found.isEmpty()) {
        throw new BadInput(
            folder + ": holds no .gr file; 'copse convert' makes them from other formats");
      }
      return found;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static String problem(Path instance) throws IOException {
    try (InputStream in = Files.newInputStream(instance)) {
      return Instances.read(in, instance.toString(), Request.AS_WRITTEN)
          .question()
          .problem()
          .word();
    }
  }

  /** Returns the first word after the letter that starts a line of an answer, or nothing. */
  private static String field(Path answer, char letter) throws IOException {
    Pattern start = Pattern.compile("\\s*" + letter + "\\s+(\\S{1,4096})");
    try (Stream<String> lines = Files.lines(answer, StandardCharsets.ISO_8859_1)) {
      return lines
          .map(start::matcher)
          .filter(Matcher::lookingAt)
          .map(line -> line.group(1).replace("\"", ""))
          .findFirst()
          .orElse("");
    }
  }

  private Outcome play(
      Timer timer, Entrant entrant, Path instance, String name, String problem, String key)
      throws IOException, InterruptedException {
    Path answer = out.resolve("answers").resolve(entrant.name()).resolve(name + ".txt");
    Files.createDirectories(requireNonNull(answer.getParent()));
    File log = new File(answer + ".log");
    Timer.Lap lap =
        timer.time(
            new ProcessBuilder(entrant.words(instance))
                .redirectInput(instance.toFile())
                .redirectOutput(answer.toFile())
                .redirectError(log),
            limit,
            grace);
    if (lap.end() == Timer.End.EXITED && (lap.code() == 126 || lap.code() == 127)) {
      throw new BadInput(
          "--solver " + entrant.name() + ": the shell cannot run its command; see " + log);
    }
    String status = field(answer, 's');
    boolean crashed = lap.end() == Timer.End.EXITED && lap.code() != 0;
    boolean silent = lap.end() == Timer.End.EXITED ? Files.size(answer) == 0 : status.isEmpty();
    if (lap.end() == Timer.End.KILLED || crashed || silent) {
      return new Outcome(name, problem, entrant.name(), key, lap.seconds(), "NONE", "", "", "");
    }
    String verdict = status.equals("UNKNOWN") ? "" : check(timer, instance, answer, log);
    return new Outcome(
        name,
        problem,
        entrant.name(),
        key,
        lap.seconds(),
        status,
        field(answer, 'o'),
        field(answer, 'b'),
        verdict);
  }

  private String check(Timer timer, Path instance, Path answer, File log)
      throws IOException, InterruptedException {
    ProcessBuilder checker =
        new ProcessBuilder(Launchers.checker(List.of(instance.toAbsolutePath().toString(), "-")))
            .redirectInput(answer.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log));
    Timer.Lap lap = timer.time(checker, checkLimit, 0);
    boolean judged =
        lap.end() == Timer.End.EXITED && lap.code() < VERDICTS.size() && lap.code() != 2;
    return judged ? VERDICTS.get(lap.code()) : "UNCHECKED";
  }
}
