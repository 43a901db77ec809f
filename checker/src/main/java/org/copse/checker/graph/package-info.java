/**
 * The graph with whole weights that every claim speaks of.
 *
 * <p>Internal: what is public here may change in any release.
 */
@NullMarked
package org.copse.checker.graph;

import org.jspecify.annotations.NullMarked;
