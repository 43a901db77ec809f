/** Bytes, tokens and names, and the error that names a place in them. Internal. */
@NullMarked
package org.copse.io.text;

import org.jspecify.annotations.NullMarked;
