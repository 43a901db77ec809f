/** Lower bounds from relaxations, and the search tree that proves them. Internal. */
@NullMarked
package org.copse.method.relaxation;

import org.jspecify.annotations.NullMarked;
