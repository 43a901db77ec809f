/** Branch and bound for paths. Internal. */
@NullMarked
package org.copse.problem.path.search;

import org.jspecify.annotations.NullMarked;
