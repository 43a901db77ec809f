/** Trees with so many leaves, and motifs. Internal. */
@NullMarked
package org.copse.problem.subtree;

import org.jspecify.annotations.NullMarked;
