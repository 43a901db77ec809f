/** Elimination orders and their tables. Internal. */
@NullMarked
package org.copse.method.decomposition;

import org.jspecify.annotations.NullMarked;
