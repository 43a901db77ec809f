/** The lightest copy of a tree pattern. Internal. */
@NullMarked
package org.copse.problem.pattern;

import org.jspecify.annotations.NullMarked;
