package org.copse.io.draft;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file where it does not say, or says several things. Null leaves a thing to the
 * file.
 *
 * @param columns the titles or numbers of the two columns with names; empty to detect them
 * @param weight the title or number of a column, or the name of an attribute
 * @param certainty if given, a weight w becomes -ln(w / certainty)
 * @param graph which of several graphs, from 1
 */
public record Reading(
    Request.@Nullable Format format,
    boolean directed,
    boolean undirected,
    boolean unweighted,
    List<String> columns,
    @Nullable String weight,
    @Nullable BigDecimal certainty,
    @Nullable Integer graph,
    @Nullable Character delimiter,
    @Nullable Character decimal,
    @Nullable Boolean header,
    @Nullable Charset encoding) {

  /** Leaves all but the direction and the weights to the file. */
  public static Reading plain(boolean directed, boolean unweighted) {
    return new Reading(
        null, directed, false, unweighted, List.of(), null, null, null, null, null, null, null);
  }

  public Reading with(boolean arcs, @Nullable String weightName) {
    return new Reading(
        format,
        arcs,
        undirected,
        unweighted,
        columns,
        weightName,
        certainty,
        graph,
        delimiter,
        decimal,
        header,
        encoding);
  }
}
