package org.copse.io;

import java.io.IOException;
import java.io.InputStream;

/** Reads a file of rows and cells. */
final class Tables {
  private Tables() {}

  /** Takes the start of the file, which is all of it if it is whole. */
  static void read(InputStream in, String start, boolean whole, Draft draft) throws IOException {
    new TableReader(in, Layout.of(start, whole, draft), draft).read();
  }
}
