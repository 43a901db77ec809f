package org.copse.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.copse.problem.Problem;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Prints a completion script, which picocli derives from the commands' own flags. */
@Command(
    name = "copse completion",
    description = "Prints a script for bash and zsh: source <(copse completion)")
final class CompletionCommand extends Subcommand {

  @Override
  int run(Console console) throws IOException {
    CommandLine all = new CommandLine(new SolveCommand());
    Arrays.stream(Problem.values())
        .forEach(problem -> all.addSubcommand(problem.word(), new SolveCommand()));
    Main.OTHER_COMMANDS.forEach(name -> all.addSubcommand(name, Main.command(name)));
    requireNonNull(all.getSubcommands().get("bench")).addSubcommand("run", new ContestCommand());
    Writer out = console.writer();
    out.write(AutoComplete.bash("copse", all));
    out.flush();
    return 0;
  }
}
