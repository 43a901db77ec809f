/** The lightest tree on k vertices, and the largest within a budget. Internal. */
@NullMarked
package org.copse.problem.lighttree;

import org.jspecify.annotations.NullMarked;
