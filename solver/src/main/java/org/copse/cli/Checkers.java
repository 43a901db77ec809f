package org.copse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import org.copse.checker.Checker;
import org.copse.io.BadInput;
import org.copse.io.Writers;
import org.copse.problem.Instance;

/** Hands the checker an instance as the solver has read it. */
final class Checkers {
  /** The harness starts this class by name, and the jar keeps only classes that code refers to. */
  static final Class<?> COMMAND = org.copse.checker.Main.class;

  private Checkers() {}

  static Checker of(Instance instance) {
    ByteArrayOutputStream converted = new ByteArrayOutputStream();
    try {
      Writers.instance(instance, new BufferedWriter(new OutputStreamWriter(converted, UTF_8)));
      return new Checker(new ByteArrayInputStream(converted.toByteArray()));
    } catch (IOException e) {
      throw new BadInput("the checker refuses what 'copse convert' prints: " + e.getMessage());
    }
  }
}
