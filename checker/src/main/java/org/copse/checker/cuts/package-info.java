/** Checks branch and cut: exact multipliers at the leaves of a tree. Internal. */
@NullMarked
package org.copse.checker.cuts;

import org.jspecify.annotations.NullMarked;
