/**
 * Reads instances and answers, and says what a problem must tell the reader about itself.
 *
 * <p>Internal: what is public here may change in any release.
 */
@NullMarked
package org.copse.checker.read;

import org.jspecify.annotations.NullMarked;
