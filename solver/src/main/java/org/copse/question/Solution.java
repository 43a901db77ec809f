package org.copse.question;

/** An answer, with the instance whose units it counts in. */
public record Solution(Instance instance, Answer answer) {}
