/**
 * The problem {@code detour}: a path with exactly k more edges than a shortest one.
 *
 * <p>Internal: what is public here may change in any release.
 */
@NullMarked
package org.copse.checker.rules.detour;

import org.jspecify.annotations.NullMarked;
