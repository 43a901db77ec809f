/**
 * Engines, their schedule, and the best answer so far. It knows no method and no problem. Internal.
 */
@NullMarked
package org.copse.portfolio;

import org.jspecify.annotations.NullMarked;
