/**
 * The problems {@code mst} and {@code budget}: light trees of any shape.
 *
 * <p>Internal: what is public here may change in any release.
 */
@NullMarked
package org.copse.checker.rules.lighttree;

import org.jspecify.annotations.NullMarked;
