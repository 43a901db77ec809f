package org.copse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The lists in the folder were made from the releases that DEVELOPERS.md names. */
class PromisesTest {
  private static final Path RELEASES = Path.of("src/test/releases");

  private static List<Path> lists() throws IOException {
    try (Stream<Path> files = Files.list(RELEASES)) {
      return files.sorted().toList();
    }
  }

  @Test
  void everythingThatWasReleasedIsStillThere() throws Exception {
    Set<String> today = Promises.list();
    for (Path list : lists()) {
      assertEquals(
          List.of(),
          Files.readAllLines(list).stream().filter(fact -> !today.contains(fact)).toList(),
          "broken promises of " + list);
    }
  }

  @Test
  void theListsAreThoseOfTheNamedReleases() throws IOException {
    assertEquals(
        Files.readAllLines(Path.of("../DEVELOPERS.md")).stream()
            .filter(line -> line.matches("\\| `[0-9a-f]{7,}` .*"))
            .map(line -> RELEASES.resolve(line.split("`")[1] + ".txt"))
            .sorted()
            .toList(),
        lists());
  }
}
