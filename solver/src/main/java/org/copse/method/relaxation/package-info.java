/** Branch and cut: bounds from relaxations, the tree that proves them, and rounding. Internal. */
@NullMarked
package org.copse.method.relaxation;

import org.jspecify.annotations.NullMarked;
