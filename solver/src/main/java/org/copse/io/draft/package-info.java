/** What a reader fills in, and what the command line asks of it. Internal. */
@NullMarked
package org.copse.io.draft;

import org.jspecify.annotations.NullMarked;
