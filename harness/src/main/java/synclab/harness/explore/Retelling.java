package synclab.harness.explore;

import java.util.Arrays;
import java.util.List;
import synclab.harness.Settings;
import synclab.harness.kernel.Choice;
import synclab.harness.kernel.Failure;
import synclab.harness.kernel.Machine;
import synclab.harness.kernel.Outcome;
import synclab.harness.kernel.Terms;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Scenario;
import synclab.harness.result.Finding;
import synclab.harness.result.Replay;
import synclab.harness.story.Narrator;
import synclab.harness.story.Story;

/** Runs a schedule once more with a {@link Narrator} watching. It belongs on a host thread. */
final class Retelling {
  /** With this patience, a claim that the program has settled is as good as a checked one. */
  private static final int GREAT_PATIENCE = 100;

  private final Target target;
  private final Settings settings;

  Retelling(Target target, Settings settings) {
    this.target = target;
    this.settings = settings;
  }

  Finding finding(Suspect suspect) {
    try (Machine machine = new Machine(target.program(), settings)) {
      Schedule schedule =
          new Shrinker(machine, suspect, new Settling(machine, target.endlessLoops())).shrink();
      Scripted script = new Scripted(schedule.choices);
      Narrator narrator = new Narrator(target.program(), script);
      Outcome outcome = machine.run(suspect.scenario(), schedule.terms, narrator, narrator);
      if (outcome.failure(suspect.rule().id()) == null) {
        throw new IllegalStateException(
            "the schedule that broke " + suspect.rule().id() + " does not repeat itself");
      }
      Schedule needed = schedule.with(Arrays.copyOf(schedule.choices, script.needed()));
      Token token =
          new Token(
              Token.hash(target.problem().id()),
              Token.hash(suspect.scenario().name()),
              Token.hash(suspect.rule().id()),
              needed);
      return finding(narrator, suspect.rule(), suspect.scenario(), token);
    }
  }

  Replay replay(Token token) {
    if (token.problem() != Token.hash(target.problem().id())) {
      return new Replay.BadToken(
          "This replay token is not for the problem " + target.problem().id() + ".");
    }
    Scenario<?> scenario =
        target.scenarios().stream()
            .filter(s -> Token.hash(s.name()) == token.scenario())
            .findFirst()
            .orElse(null);
    Rule rule =
        target.problem().allRules().stream()
            .filter(r -> Token.hash(r.id()) == token.rule())
            .findFirst()
            .orElse(null);
    if (scenario == null || rule == null) {
      return new Replay.BadToken(
          "This replay token is for a scenario that does not apply to this solution. Grade it again for a new one.");
    }
    try (Machine machine = new Machine(target.program(), settings)) {
      return replay(machine, scenario, rule, token);
    }
  }

  private Replay replay(Machine machine, Scenario<?> scenario, Rule rule, Token token) {
    Terms terms = token.schedule().terms.stoppingAt(rule);
    int[] choices = token.schedule().choices;
    Outcome trial = machine.run(scenario, terms, new Scripted(choices));
    Schedule made = Schedule.of(terms, trial, trial.choices().size());
    boolean claimsHold =
        new Settling(machine, target.endlessLoops()).confirms(scenario, made, Settling.SURE);
    Scripted script =
        claimsHold
            ? new Scripted(choices)
            : new Scripted(
                Arrays.stream(choices).map(c -> c == Schedule.CLAIM ? Choice.SETTLE : c).toArray(),
                GREAT_PATIENCE);
    Narrator narrator = new Narrator(target.program(), script).withOutput();
    Outcome outcome = machine.run(scenario, terms, narrator, narrator);
    if (outcome.halt() != null) {
      return new Replay.Halted(outcome.halt());
    }
    List<Failure> failures = outcome.failures();
    boolean fails = outcome.failure(rule.id()) != null;
    if (fails
        && scenario.kind() == Scenario.Kind.SOME_SCHEDULE
        && scenario.rules().get(0).id().equals(rule.id())) {
      fails =
          new Search(machine, scenario, settings, target.endlessLoops(), runs -> true)
              .run()
              .suspects
              .containsKey(rule.id());
    }
    Rule broken =
        fails
            ? rule
            : failures.stream()
                .map(Failure::rule)
                .filter(
                    other ->
                        other.required()
                            && !other.id().equals(rule.id())
                            && !settings.skippedRules().contains(other.id()))
                .findFirst()
                .orElse(null);
    return broken != null
        ? new Replay.Fails(finding(narrator, broken, scenario, token))
        : new Replay.Holds(rule.id(), narrator.story().trace(), script.diverged());
  }

  private static Finding finding(Narrator narrator, Rule rule, Scenario<?> scenario, Token token) {
    Story.Ending ending = narrator.story().ending(rule);
    return new Finding(
        rule.id(),
        Explorer.NAME,
        ending.message(),
        scenario.name(),
        ending.place(),
        ending.diagnosis(),
        ending.trace(),
        token.encode());
  }
}
