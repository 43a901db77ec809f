package org.copse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.copse.checker.Checker;
import org.copse.checker.Verdict;
import org.copse.io.AnswerReader;
import org.copse.io.BadInput;
import org.copse.io.Json;
import org.copse.io.Writers;
import org.copse.problem.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads a file as the solver would, and hands its native form to the checker. */
@Command(
    name = "copse check",
    sortOptions = false,
    customSynopsis = CheckCommand.USAGE,
    description = "Verifies an answer. Exit: 0 VERIFIED, 1 INVALID, 2 bad input, 3 UNPROVED.")
final class CheckCommand extends Subcommand {
  static final String USAGE = "copse check [PROBLEM flags] FILE ANSWER";

  @Parameters(hidden = true)
  List<String> words = new ArrayList<>();

  @Mixin QuestionFlags question = new QuestionFlags();

  @Option(names = "--witness-only", description = "Judge the witness and its value alone.")
  boolean witnessOnly;

  @Option(names = "--json", description = "Print the verdict as JSON.")
  boolean json;

  @Option(
      names = "--max-work",
      paramLabel = "N",
      description = "Give up on a proof that declares more work.")
  long maxWork = Long.MAX_VALUE;

  @Override
  int run(Console console) throws IOException {
    QuestionFlags.Parsed parsed = question.parse(console, words, 2, 2, USAGE);
    String answerFile = parsed.answerFile();
    Instance instance = parsed.read(console);
    ByteArrayOutputStream converted = new ByteArrayOutputStream();
    Writers.instance(instance, new BufferedWriter(new OutputStreamWriter(converted, UTF_8)));
    Checker checker = new Checker(new ByteArrayInputStream(converted.toByteArray()));
    Verdict verdict;
    try (InputStream answer = console.open(answerFile)) {
      verdict =
          checker.check(
              AnswerReader.asText(answer, answerFile, instance.question()), witnessOnly, maxWork);
    } catch (IOException e) {
      throw new BadInput(answerFile + ": cannot be read: " + e.getMessage());
    }
    // The code counts even if printing fails.
    PrintWriter out = new PrintWriter(console.writer(), true);
    if (json) {
      Json.verdict(verdict.kind().name(), verdict.reason(), out);
    } else {
      out.println(verdict);
    }
    return verdict.exitCode();
  }
}
