package org.copse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.copse.cli.Ran.run;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.copse.api.Network;
import org.copse.checker.Checker;
import org.copse.checker.Verdict;
import org.copse.harness.Launchers;
import org.copse.io.draft.Request;
import org.copse.problem.Problems;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lists what the copse on the class path offers to programs, one fact a line. A later version keeps
 * the promises of a release if its own list has every line of the release's.
 */
final class Promises {
  private static final List<String> FORMAT_ALIASES =
      List.of("gr", "pace", "dimacs", "edgelist", "csv", "tsv", "snap", "konect", "string", "mtx");

  private static final String INSTANCE = "../instances/weighted-names.gr";
  private static final String PROVED = "../instances/answers/weighted-names.replay.txt";
  private static final String UNPROVED = "s OPTIMAL\no 4.85\nv Birch Ash Dale Elm\n";

  private final SortedSet<String> facts = new TreeSet<>();

  private Promises() {}

  /** Prints the list. The working directory must be solver/. */
  public static void main(String[] args) throws Exception {
    System.out.writeBytes((String.join("\n", list()) + "\n").getBytes(UTF_8));
    System.out.flush();
  }

  static SortedSet<String> list() throws Exception {
    Promises promises = new Promises();
    for (String name : apiFiles()) {
      if (name.matches("\\w+\\.class")) {
        promises.addType(Class.forName("org.copse.api." + name.replace(".class", "")));
      }
    }
    promises.addType(Checker.class);
    promises.addType(Verdict.class);
    promises.addFlags("copse", new SolveCommand());
    promises.addFlags("copse bench run", new ContestCommand());
    Main.OTHER_COMMANDS.forEach(name -> promises.addFlags("copse " + name, Main.command(name)));
    promises.addNames();
    promises.addExitCodes();
    return promises.facts;
  }

  private static List<String> apiFiles() throws IOException, URISyntaxException {
    Path home = Path.of(Network.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home);
        Stream<Path> files =
            Files.list((jar == null ? home : jar.getPath("/")).resolve("org/copse/api"))) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  private void addType(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    String owner = "api " + type.getName() + ": ";
    facts.add(owner + type.toGenericString());
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()),
            Arrays.stream(type.getGenericInterfaces()))
        .forEach(parent -> facts.add(owner + "is a " + parent.getTypeName()));
    Arrays.stream(type.getConstructors()).forEach(one -> facts.add(owner + "new" + call(one)));
    for (Field field : type.getFields()) {
      facts.add(owner + member(field.getModifiers(), field.getGenericType(), field.getName()));
    }
    SortedSet<String> toImplement = new TreeSet<>();
    for (Method method : type.getMethods()) {
      if (method.getDeclaringClass().getName().startsWith("org.copse.")) {
        String name = method.getName() + call(method);
        facts.add(owner + member(method.getModifiers(), method.getGenericReturnType(), name));
        if (Modifier.isAbstract(method.getModifiers())) {
          toImplement.add(name);
        }
      }
    }
    // One line for all, since a new abstract method breaks the classes that users have written.
    if (Modifier.isAbstract(type.getModifiers())) {
      facts.add(owner + "asks for " + toImplement);
    }
    Arrays.stream(type.getDeclaredClasses()).forEach(this::addType);
  }

  private static String member(int modifiers, Type type, String name) {
    return (Modifier.isStatic(modifiers) ? "static " : "") + type.getTypeName() + " " + name;
  }

  private static String call(Executable executable) {
    String thrown = names(executable.getGenericExceptionTypes());
    return "("
        + names(executable.getGenericParameterTypes())
        + (executable.isVarArgs() ? "...)" : ")")
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private void addFlags(String command, Subcommand fields) {
    facts.add("command " + command);
    for (OptionSpec option : Parsers.of(fields, Problems.ALL).getCommandSpec().options()) {
      for (String name : option.names()) {
        String flag = "flag " + command + " " + name;
        facts.add(flag + (option.arity().min() > 0 ? " VALUE" : ""));
        if (option.negatable()) {
          facts.add(flag.replace("--", "--no-"));
        }
        if (option.isMultiValue()) {
          facts.add(flag + " repeats" + (option.splitRegex().isEmpty() ? "" : " and splits"));
        }
        if (option.type().isEnum()) {
          Arrays.stream(option.type().getEnumConstants())
              .forEach(value -> facts.add(flag + " " + value.toString().toLowerCase(Locale.ROOT)));
        }
      }
    }
  }

  private void addNames() {
    Stream.concat(
            Arrays.stream(Request.Format.values()).map(Request.Format::word),
            FORMAT_ALIASES.stream())
        .filter(name -> !run("", "convert path -k 1 --format " + name).err().contains("--format:"))
        .forEach(name -> facts.add("format " + name));
    run("", "engines")
        .out()
        .lines()
        .filter(line -> !line.startsWith("kernel:"))
        .map(line -> line.split(" +"))
        .forEach(cells -> facts.add("engine " + cells[0] + " for " + cells[1] + ", " + cells[2]));
    Stream.of("cliques 3 2", "hubs 2 3 8 no", "random 5 6 3 9", "bipartite 3 3 5 2")
        .forEach(family -> addExitCode("", "generate " + family));
  }

  private void addExitCodes() throws IOException, InterruptedException {
    addExitCode("p path 2 1 2\n1 2\n", "-");
    addExitCode("p path 2 0 2\n", "-");
    addExitCode("p path 2 1 2\n1 2\n", "--time-limit 0");
    addExitCode("p path 2 1 2\n1 3\n", "-");
    for (String line :
        List.of(
            "--help", "--version", "--no-such-flag", "no-such-file", "bench run", "completion")) {
      addExitCode("", line);
    }
    addExitCode("", "convert " + INSTANCE);
    addExitCode(UNPROVED, "draw " + INSTANCE + " -");
    addExitCode("s OPTIMAL\nv Oak\n", "draw " + INSTANCE + " -");
    int full = Ran.codeWhenWritingThrows(new IOException("No space left on device"), "", INSTANCE);
    facts.add("exit " + full + " from copse on a full disk");
    addVerdictCodes("", INSTANCE + " " + PROVED);
    addVerdictCodes("", "--max-work 1 " + INSTANCE + " " + PROVED);
    addVerdictCodes("", INSTANCE + " no-such-file");
    addVerdictCodes("", "--help");
    addVerdictCodes("s OPTIMAL\n", INSTANCE + " -");
    addVerdictCodes(UNPROVED, INSTANCE + " -");
    addVerdictCodes(UNPROVED, "--witness-only " + INSTANCE + " -");
  }

  private void addExitCode(String stdin, String line) {
    addExitCode(run(stdin, line).code(), "copse " + line, stdin);
  }

  private void addExitCode(int code, String command, String stdin) {
    String input = stdin.isEmpty() ? "" : " < " + stdin.strip().replace("\n", " / ");
    facts.add("exit " + code + " from " + command + input);
  }

  private void addVerdictCodes(String stdin, String line) throws IOException, InterruptedException {
    addExitCode(stdin, "check " + line);
    Process checker = new ProcessBuilder(Launchers.checker(List.of(line.split(" ")))).start();
    try (OutputStream in = checker.getOutputStream()) {
      in.write(stdin.getBytes(UTF_8));
    }
    addExitCode(checker.waitFor(), "copse-check " + line, stdin);
  }
}
