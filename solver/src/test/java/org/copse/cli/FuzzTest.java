package org.copse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Set copse.fuzz.minutes for a long run, and copse.fuzz.seed for other cases. */
class FuzzTest {
  private static final int CASES = 4000;

  /**
   * The fuzzer has a JVM of its own. There a hang can be ended, and a header that declares a huge
   * graph meets a small heap at once, without starving other tests.
   */
  @Test
  @Timeout(value = 1, unit = TimeUnit.DAYS)
  void noDamagedFileCrashesOrHangsAParser(@TempDir Path folder) throws Exception {
    Path log = folder.resolve("log");
    Process fuzzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-ea",
                "-Xmx192m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                Fuzzer.class.getName(),
                System.getProperty("copse.fuzz.seed", "1"),
                Integer.toString(CASES),
                System.getProperty("copse.fuzz.minutes", "0"))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      int code = fuzzer.waitFor();
      String report = Files.readString(log);
      assertEquals(0, code, report);
      System.out.print(System.getProperty("copse.fuzz.minutes") == null ? "" : report);
    } finally {
      fuzzer.destroyForcibly();
    }
  }
}
