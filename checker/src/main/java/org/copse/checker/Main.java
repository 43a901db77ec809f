package org.copse.checker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.copse.checker.read.Lines;

/** The {@code copse-check} command. */
public final class Main {
  private static final String USAGE =
      "usage: copse-check [--witness-only] [--exact] [--max-work N] INSTANCE ANSWER";

  private Main() {}

  /** Prints the verdict and exits with its code. */
  public static void main(String[] args) {
    System.exit(run(args, System.in, new PrintStream(System.out, true, UTF_8), System.err));
  }

  static int run(String[] args, InputStream stdin, PrintStream out, PrintStream err) {
    Deque<String> rest = new ArrayDeque<>(List.of(args));
    List<String> files = new ArrayList<>();
    boolean witnessOnly = false;
    boolean exact = false;
    long maxWork = Long.MAX_VALUE;
    while (!rest.isEmpty()) {
      String argument = rest.remove();
      switch (argument) {
        case "--witness-only" -> witnessOnly = true;
        case "--exact" -> exact = true;
        case "--max-work" -> maxWork = rest.isEmpty() ? -1 : Lines.natural(rest.remove());
        case "-h", "--help" -> {
          out.println(USAGE);
          out.println("ANSWER may be -. Exit: 0 VERIFIED, 1 INVALID, 2 bad input, 3 UNPROVED.");
          return 0;
        }
        default -> files.add(argument);
      }
    }
    if (files.size() != 2 || maxWork < 0 || files.get(0).startsWith("-")) {
      err.println(USAGE);
      return 2;
    }
    String reading = files.get(0);
    try (InputStream instance = new FileInputStream(reading)) {
      Checker checker = new Checker(instance);
      reading = files.get(1);
      try (InputStream answer = reading.equals("-") ? stdin : new FileInputStream(reading)) {
        Verdict verdict = checker.check(answer, witnessOnly, exact, maxWork);
        out.println(verdict);
        return verdict.exitCode();
      }
    } catch (FileNotFoundException e) {
      err.println("copse-check: cannot open " + e.getMessage());
    } catch (IOException e) {
      err.println("copse-check: " + reading + ": " + e.getMessage());
    } catch (OutOfMemoryError e) {
      err.println("copse-check: " + reading + ": too large for the heap; set JAVA_OPTS=-Xmx<size>");
    } catch (RuntimeException | Error e) {
      // Left alone, the JVM would exit with the code of INVALID.
      err.println("copse-check: internal error: " + e.toString().replaceAll("\\s+", " "));
    }
    return 2;
  }
}
