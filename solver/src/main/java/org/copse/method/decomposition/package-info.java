/** Tree decompositions, and the dynamic program over them for paths and cycles. Internal. */
@NullMarked
package org.copse.method.decomposition;

import org.jspecify.annotations.NullMarked;
