/**
 * The problems {@code leaves} and {@code motif}, and the check of any witness that is a tree.
 *
 * <p>Internal: what is public here may change in any release.
 */
@NullMarked
package org.copse.checker.rules.subtree;

import org.jspecify.annotations.NullMarked;
