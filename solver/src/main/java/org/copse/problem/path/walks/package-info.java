/** Lower bounds on paths from the lightest walks. Internal. */
@NullMarked
package org.copse.problem.path.walks;

import org.jspecify.annotations.NullMarked;
