/** Colour coding for paths. Internal. */
@NullMarked
package org.copse.problem.path.coloring;

import org.jspecify.annotations.NullMarked;
