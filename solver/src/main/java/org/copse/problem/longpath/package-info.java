/** Long paths and cycles. Internal. */
@NullMarked
package org.copse.problem.longpath;

import org.jspecify.annotations.NullMarked;
