/**
 * What all proofs share: the driver, the work meter, the header with its rounding, and sum-check.
 *
 * <p>Internal: what is public here may change in any release.
 */
@NullMarked
package org.copse.checker.proof;

import org.jspecify.annotations.NullMarked;
