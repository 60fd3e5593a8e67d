package synclab.harness.kernel;

import synclab.harness.problem.Rule;

/** A rule that a run broke, after {@code choices} choices. */
public record Failure(Rule rule, int choices) {}
