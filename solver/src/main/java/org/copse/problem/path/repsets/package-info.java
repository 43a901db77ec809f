/** Representative sets for paths. Internal. */
@NullMarked
package org.copse.problem.path.repsets;

import org.jspecify.annotations.NullMarked;
