package org.copse.io.text;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes the character references that GML takes from HTML, and Pajek's labels too. */
public final class Entities {
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#([0-9]{1,7})|#[xX]([0-9a-fA-F]{1,6})|([A-Za-z][A-Za-z0-9]{1,7}));");

  /** Runs of names, each by the code point of its first. */
  private static final Map<String, Integer> NAMED =
      numbered(
          Map.ofEntries(
              Map.entry(0x22, "quot"),
              Map.entry(0x26, "amp apos"),
              Map.entry(0x3c, "lt equals gt"),
              Map.entry(
                  0xa0,
                  "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg"
                      + " macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo"
                      + " frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig"
                      + " Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde"
                      + " Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml"
                      + " Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil"
                      + " egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve"
                      + " oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute"
                      + " thorn yuml"),
              Map.entry(0x152, "OElig oelig"),
              Map.entry(0x160, "Scaron scaron"),
              Map.entry(0x178, "Yuml"),
              Map.entry(
                  0x391,
                  "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi"
                      + " Omicron Pi Rho"),
              Map.entry(0x3a3, "Sigma Tau Upsilon Phi Chi Psi Omega"),
              Map.entry(
                  0x3b1,
                  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi"
                      + " omicron pi rho sigmaf sigma tau upsilon phi chi psi omega"),
              Map.entry(0x2013, "ndash mdash"),
              Map.entry(0x2018, "lsquo rsquo sbquo"),
              Map.entry(0x201c, "ldquo rdquo bdquo"),
              Map.entry(0x2026, "hellip"),
              Map.entry(0x20ac, "euro"),
              Map.entry(0x2122, "trade")));

  private Entities() {}

  /** Returns the text with its references decoded. One that is not known stays as it is. */
  public static String decoded(String text) {
    return text.indexOf('&') < 0
        ? text
        : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
  }

  private static String character(MatchResult entity) {
    int point =
        entity.group(1) != null
            ? Integer.parseInt(entity.group(1))
            : entity.group(2) != null
                ? Integer.parseInt(entity.group(2), 16)
                : NAMED.getOrDefault(entity.group(3), -1);
    return Character.isValidCodePoint(point) && Character.getType(point) != Character.SURROGATE
        ? Character.toString(point)
        : entity.group();
  }

  private static Map<String, Integer> numbered(Map<Integer, String> runs) {
    Map<String, Integer> points = new HashMap<>();
    runs.forEach(
        (first, names) -> {
          int point = first;
          for (String name : Splitter.on(' ').split(names)) {
            points.put(name, point++);
          }
        });
    return points;
  }
}
