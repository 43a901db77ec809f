/** The algebraic sieve: circuits, the sweep, self-reduction and the sum-check. Internal. */
@NullMarked
package org.copse.method.sieve;

import org.jspecify.annotations.NullMarked;
