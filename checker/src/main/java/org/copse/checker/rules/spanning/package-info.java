/**
 * The problem {@code internal}: a spanning tree with k internal vertices or more.
 *
 * <p>Internal: what is public here may change in any release.
 */
@NullMarked
package org.copse.checker.rules.spanning;

import org.jspecify.annotations.NullMarked;
