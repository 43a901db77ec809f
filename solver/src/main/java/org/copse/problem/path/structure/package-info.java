/** Structural reasons why no path is long enough. Internal. */
@NullMarked
package org.copse.problem.path.structure;

import org.jspecify.annotations.NullMarked;
