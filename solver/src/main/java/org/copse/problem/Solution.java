package org.copse.problem;

/** An answer, with the instance whose units it counts in. */
public record Solution(Instance instance, Answer answer) {}
