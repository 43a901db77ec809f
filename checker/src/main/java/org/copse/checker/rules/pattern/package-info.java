/**
 * The problem {@code tree}: the lightest copy of a given tree.
 *
 * <p>Internal: what is public here may change in any release.
 */
@NullMarked
package org.copse.checker.rules.pattern;

import org.jspecify.annotations.NullMarked;
