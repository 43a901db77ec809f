/**
 * The shared vocabulary, as data: problems, questions, terms, witnesses, answers and proofs.
 * Internal.
 */
@NullMarked
package org.copse.question;

import org.jspecify.annotations.NullMarked;
