/**
 * The trust base: reads an instance and an answer, and says whether every claim holds.
 *
 * <p>It uses the JDK alone, shares no code with the solver, and prefers the obvious algorithm. The
 * command is the supported interface; public classes are public for the solver and may change.
 *
 * <p>Start at {@code Judgement}. The package {@code read} parses the two files, {@code proof} walks
 * a proof, and both use {@code graph}. Each package in {@code rules} describes its problems, checks
 * their witnesses and has their tables of rules. {@link Rulebook} lists the problems.
 */
@NullMarked
package org.copse.checker;

import org.jspecify.annotations.NullMarked;
