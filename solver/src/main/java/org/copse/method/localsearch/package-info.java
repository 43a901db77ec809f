/** Randomized moves that make a path or a cycle longer or lighter. They prove nothing. Internal. */
@NullMarked
package org.copse.method.localsearch;

import org.jspecify.annotations.NullMarked;
