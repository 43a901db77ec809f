/** {@code tour}: the lightest cycle on exactly k vertices. {@code TourPlan} is where to start. */
@NullMarked
package org.copse.problem.tour;

import org.jspecify.annotations.NullMarked;
