/** The narrow sieve's partitions of the vertices. Internal. */
@NullMarked
package org.copse.method.partition;

import org.jspecify.annotations.NullMarked;
