package org.copse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Files as other programs write them. Each is read rightly, even where a refusal would do. */
class FormatFilesTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/files/formats/EXPECTED.tsv", delimiter = '\t', numLinesToSkip = 1)
  void fileGivesItsAnswer(String file, String arguments, String expected, String why)
      throws IOException {
    try (InputStream in = Resources.getResource("files/formats/" + file).openStream()) {
      Ran ran = Ran.run(in, arguments);
      String[] words = expected.split(" ", 3);
      assertEquals(0, ran.code(), ran::toString);
      assertTrue(ran.out().contains("s " + words[0] + "\no " + words[1] + "\n"), why + "\n" + ran);
    }
  }
}
