/**
 * What colour coding, divide-and-color and random separation share: their colourings, the chance of
 * a good one, and the number of trials. Internal.
 */
@NullMarked
package org.copse.method.coloring;

import org.jspecify.annotations.NullMarked;
