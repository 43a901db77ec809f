/** Runs solvers over a folder of instances under PACE's rules, and scores their checked answers. */
@NullMarked
package org.copse.harness;

import org.jspecify.annotations.NullMarked;
