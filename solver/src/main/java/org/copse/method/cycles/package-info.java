/** The cut relaxation of cycles, and of paths as cycles through an added vertex. Internal. */
@NullMarked
package org.copse.method.cycles;

import org.jspecify.annotations.NullMarked;
