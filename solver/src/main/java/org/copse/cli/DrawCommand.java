package org.copse.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.copse.draw.Dot;
import org.copse.draw.Scene;
import org.copse.draw.Svg;
import org.copse.io.AnswerReader;
import org.copse.io.BadInput;
import org.copse.problem.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws an answer in its graph. */
@Command(
    name = "copse draw",
    sortOptions = false,
    customSynopsis = DrawCommand.USAGE,
    description = "Prints an SVG picture of the witness and its neighbourhood.")
final class DrawCommand extends Subcommand {
  static final String USAGE = "copse draw [PROBLEM flags] FILE ANSWER";

  @Parameters(hidden = true)
  List<String> words = new ArrayList<>();

  @Mixin QuestionFlags question = new QuestionFlags();

  @Option(names = "--dot", description = "Print DOT, for Graphviz.")
  boolean dot;

  @Override
  int run(Console console) throws IOException {
    QuestionFlags.Parsed parsed = question.parse(console, words, 2, 2, USAGE);
    String answerFile = parsed.answerFile();
    Instance instance = parsed.read(console);
    Scene scene;
    try (InputStream answer = console.open(answerFile)) {
      scene = Scene.of(instance, AnswerReader.read(answer, answerFile, instance));
    } catch (IOException e) {
      throw new BadInput(answerFile + ": cannot be read: " + e.getMessage());
    }
    if (dot) {
      Dot.write(scene, console.writer());
    } else {
      Svg.write(scene, console.writer());
    }
    return 0;
  }
}
