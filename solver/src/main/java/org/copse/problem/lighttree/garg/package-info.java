/** Garg's primal-dual approximation. Internal. */
@NullMarked
package org.copse.problem.lighttree.garg;

import org.jspecify.annotations.NullMarked;
