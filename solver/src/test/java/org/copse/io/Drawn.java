package org.copse.io;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A random graph, with the means to spell it in a format. No weight is 0. */
record Drawn(
    int n, boolean directed, boolean weighted, List<Drawn.Link> links, IntFunction<String> names) {
  record Link(int u, int v, String weight) {}

  /** Fills a template: the ends' numbers from 0 or 1, their names, and a part for the weight. */
  String links(String template, String weight, String between) {
    return links.stream()
        .map(
            link ->
                fill(fill(template, "u", link.u), "v", link.v)
                    .replace("$w", weighted ? weight.replace("$", link.weight) : ""))
        .collect(joining(between));
  }

  String nodes(String template, String between) {
    return IntStream.range(0, n).mapToObj(v -> fill(template, "v", v)).collect(joining(between));
  }

  private String fill(String template, String end, int v) {
    return template
        .replace("$" + end + "0", "" + v)
        .replace("$" + end + "1", "" + (v + 1))
        .replace("$" + end, names.apply(v));
  }

  String weight(int u, int v) {
    return links.stream()
        .filter(link -> (link.u == u && link.v == v) || (!directed && link.u == v && link.v == u))
        .map(Link::weight)
        .findAny()
        .orElse("0");
  }

  String rows(IntFunction<String> row) {
    return IntStream.range(0, n).mapToObj(u -> row.apply(u) + "\n").collect(joining());
  }

  String neighbours(int u, String template, String between) {
    return new Drawn(
            n,
            true,
            weighted,
            IntStream.range(0, n)
                .mapToObj(v -> new Link(u, v, weight(u, v)))
                .filter(link -> !link.weight.equals("0"))
                .toList(),
            names)
        .links(template, template.startsWith("{") ? ",\"weight\":$" : " $", between);
  }

  int m() {
    return links.size();
  }

  String either(String ifDirected, String otherwise) {
    return directed ? ifDirected : otherwise;
  }
}
