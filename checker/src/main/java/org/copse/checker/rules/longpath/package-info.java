/**
 * The problems {@code longest} and {@code cycle}: paths and cycles on k vertices or more.
 *
 * <p>Internal: what is public here may change in any release.
 */
@NullMarked
package org.copse.checker.rules.longpath;

import org.jspecify.annotations.NullMarked;
