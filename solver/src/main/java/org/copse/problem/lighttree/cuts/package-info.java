/** The directed cut relaxation of light trees. Internal. */
@NullMarked
package org.copse.problem.lighttree.cuts;

import org.jspecify.annotations.NullMarked;
