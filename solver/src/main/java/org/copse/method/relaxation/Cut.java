package org.copse.method.relaxation;

import java.util.function.Supplier;

/**
 * A row that every witness satisfies.
 *
 * @param line the proof line from which the checker builds the same row, and sees that it is valid
 */
public record Cut(String line, Supplier<Row> row) {}
