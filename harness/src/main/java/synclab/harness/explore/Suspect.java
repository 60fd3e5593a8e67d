package synclab.harness.explore;

import synclab.harness.problem.Rule;
import synclab.harness.problem.Scenario;

/** A schedule of a scenario that breaks a rule. It becomes a finding once it is shrunk and told. */
record Suspect(Rule rule, Scenario<?> scenario, Schedule schedule) {}
