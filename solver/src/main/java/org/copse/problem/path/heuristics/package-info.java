/** Quick ways to a path, and to a lighter one. Internal. */
@NullMarked
package org.copse.problem.path.heuristics;

import org.jspecify.annotations.NullMarked;
