/** Spanning trees with many internal vertices. Internal. */
@NullMarked
package org.copse.problem.spanning;

import org.jspecify.annotations.NullMarked;
