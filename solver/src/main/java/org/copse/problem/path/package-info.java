/** The lightest path on k vertices. Internal. */
@NullMarked
package org.copse.problem.path;

import org.jspecify.annotations.NullMarked;
