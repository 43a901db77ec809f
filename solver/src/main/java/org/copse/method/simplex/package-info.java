/** The dual simplex method, on sparse factors. Internal. */
@NullMarked
package org.copse.method.simplex;

import org.jspecify.annotations.NullMarked;
