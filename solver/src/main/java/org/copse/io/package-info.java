/**
 * From bytes to an instance: tells the format, calls its reader, and applies the flags. Internal.
 */
@NullMarked
package org.copse.io;

import org.jspecify.annotations.NullMarked;
