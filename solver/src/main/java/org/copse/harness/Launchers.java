package org.copse.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The commands that start this release of the solver and of the checker. */
public final class Launchers {
  private Launchers() {}

  public static List<String> solver(List<String> arguments) {
    return command("copse", "org.copse.cli.Main", arguments);
  }

  public static List<String> checker(List<String> arguments) {
    // The jar keeps only the classes that code refers to, so a bare name would not do.
    return command("copse-check", org.copse.checker.Main.class.getName(), arguments);
  }

  /** Uses the launchers if one of them started this process, and otherwise the same jar. */
  private static List<String> command(String launcher, String main, List<String> arguments) {
    String bin = System.getProperty("copse.bin");
    Stream<String> start =
        bin != null
            ? Stream.of(Path.of(bin, launcher).toString())
            : Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                main);
    return Stream.concat(start, arguments.stream()).toList();
  }
}
