/** Paths with an exact surplus over the shortest. Internal. */
@NullMarked
package org.copse.problem.detour;

import org.jspecify.annotations.NullMarked;
