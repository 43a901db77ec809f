/** Readers of the formats that have a grammar of their own. Internal. */
@NullMarked
package org.copse.io.format;

import org.jspecify.annotations.NullMarked;
