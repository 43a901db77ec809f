/** Writes and reads answers, and hands instances and answers to the checker. Internal. */
@NullMarked
package org.copse.io.answer;

import org.jspecify.annotations.NullMarked;
