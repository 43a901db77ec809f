package org.copse.io.text;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;

/** A file or a flag that cannot be used. The message is one line: the place, then the cause. */
public final class BadInput extends RuntimeException {
  public BadInput(String message) {
    super(message, null, false, false);
  }

  /** Quotes the user's text so that the message stays one short line. */
  public static String quote(String text) {
    String start = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return "'" + start.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?") + "'";
  }

  /** Returns a remark that names the likeliest word that was meant, or nothing if none is close. */
  public static String suggest(String typed, List<String> known) {
    String word = typed.toLowerCase(Locale.ROOT);
    String best = null;
    int fewest = Math.min(3, 1 + (word.length() + 1) / 3);
    for (String candidate : known) {
      int edits =
          Math.abs(candidate.length() - word.length()) < fewest
              ? edits(word, candidate.toLowerCase(Locale.ROOT))
              : fewest;
      best = edits < fewest ? candidate : best;
      fewest = Math.min(fewest, edits);
    }
    return best == null ? "" : "; did you mean " + quote(best) + "?";
  }

  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
      }
    }
    return row[b.length()];
  }

  /** Returns the refusal of a graph that the heap cannot hold. */
  public static BadInput tooLarge(String place) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new BadInput(
        place
            + ": the graph is too large for a heap of "
            + megabytes
            + " MB; raise it with JAVA_OPTS=-Xmx<size>");
  }

  /** Returns the refusal of a file or a folder that the user named. */
  public static BadInput unusable(FileSystemException e) {
    String cause =
        e instanceof AccessDeniedException ? "permission denied" : "cannot be made or opened";
    return new BadInput(e.getFile() + ": " + Objects.requireNonNullElse(e.getReason(), cause));
  }
}
