/** The one list of problems. Internal. */
@NullMarked
package org.copse.problem;

import org.jspecify.annotations.NullMarked;
