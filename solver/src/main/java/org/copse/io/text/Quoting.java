package org.copse.io.text;

import java.util.HexFormat;

/** Writes users' names so that they read back unchanged. */
public final class Quoting {
  private Quoting() {}

  /** Returns a name as one token: bare if it can be, and otherwise a JSON string. */
  public static String token(String name) {
    if (!name.isEmpty()
        && name.chars().noneMatch(c -> c == '"' || Character.isSpaceChar(c) || isControl(c))) {
      return name;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (isControl(c)) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }

  private static boolean isControl(int c) {
    return Character.isISOControl(c) || c == 0x2028 || c == 0x2029;
  }
}
