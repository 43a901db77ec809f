/**
 * The problem {@code path}: the lightest simple path on k vertices.
 *
 * <p>Internal: what is public here may change in any release.
 */
@NullMarked
package org.copse.checker.rules.path;

import org.jspecify.annotations.NullMarked;
