/** The sieves' circuits for paths. Internal. */
@NullMarked
package org.copse.problem.path.sieve;

import org.jspecify.annotations.NullMarked;
