/** The colourings of colour coding and of divide-and-color. Internal. */
@NullMarked
package org.copse.method.coloring;

import org.jspecify.annotations.NullMarked;
