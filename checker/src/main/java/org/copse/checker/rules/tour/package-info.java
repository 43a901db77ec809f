/** The lightest cycle on exactly k vertices. docs/proofs/tours.md specifies its rules. */
@NullMarked
package org.copse.checker.rules.tour;

import org.jspecify.annotations.NullMarked;
