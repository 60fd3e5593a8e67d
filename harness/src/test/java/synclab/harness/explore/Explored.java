package synclab.harness.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import synclab.harness.CarrierKind;
import synclab.harness.Progress;
import synclab.harness.Settings;
import synclab.harness.code.Compiled;
import synclab.harness.code.Match;
import synclab.harness.code.Solution;
import synclab.harness.code.Solutions;
import synclab.harness.kernel.Chooser;
import synclab.harness.kernel.Grain;
import synclab.harness.kernel.Machine;
import synclab.harness.kernel.Outcome;
import synclab.harness.kernel.Terms;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Halt;
import synclab.harness.result.Replay;

/**
 * A small program under the explorer, for tests.
 *
 * <p>An outcome is what a run returned, as in {@code "a:1 b:2 3"} for {@code a}, {@code b} and
 * {@code main} (see {@link Programs}); the id of a rule that it broke, such as {@code "progress"};
 * or its halt, as in {@code "UNSUPPORTED line 3: ..."}.
 */
public final class Explored {
  private static final Programs PROBLEM = new Programs();

  private final Solution solution;
  private final Target target;
  private int twins = 1;
  private int spuriousWakeUps = Budget.SPURIOUS_WAKE_UPS;
  private Settings settings = Settings.defaults();
  private long runs;

  private Explored(Solution solution) {
    this.solution = solution;
    target = Target.of(PROBLEM, solution);
  }

  /** The members of a class with a method {@code Object main()}. The first is on line 1. */
  public static Explored members(String members) {
    return of(Compiled.classes("class Program { " + members + "\n}"));
  }

  /** Compiled classes, of which one has a method {@code Object main()}. */
  public static Explored of(Map<String, byte[]> classes) {
    Match match = Solutions.find(PROBLEM.shape(), classes);
    assertThat(match).isInstanceOf(Match.Found.class);
    return new Explored(((Match.Found) match).solution());
  }

  /** Sets how many alike actors call {@code a}, from 1 to 3. */
  public Explored callersOfA(int count) {
    twins = count;
    return this;
  }

  public Explored withoutSpuriousWakeUps() {
    spuriousWakeUps = 0;
    return this;
  }

  Explored withCores(int cores) {
    settings = settings.withCores(cores);
    return this;
  }

  public Explored on(CarrierKind carrier) {
    settings = settings.withCarrier(carrier);
    return this;
  }

  /** The outcomes of every schedule, by the explorer's own search. */
  public SortedSet<String> outcomes() {
    return onMachine(
        machine -> {
          Grain grain = Grain.COARSE;
          SortedSet<String> outcomes = new TreeSet<>();
          DepthFirst search = new DepthFirst(1 << 20);
          while (true) {
            Outcome outcome = run(machine, grain, search, outcomes);
            assertThat(search.gaveUp()).isNull();
            if ((outcome.seen().written() & ~grain.written()) != 0) {
              grain = new Grain(0, grain.written() | outcome.seen().written());
              search = new DepthFirst(1 << 20);
              runs = 0;
            } else if (outcome.halt() != null || !search.advance()) {
              return outcomes;
            }
          }
        });
  }

  /** The same by plain depth-first search, with no reduction; empty if that takes too many runs. */
  public Optional<SortedSet<String>> plainOutcomes(int maxRuns) {
    return onMachine(
        machine -> {
          SortedSet<String> outcomes = new TreeSet<>();
          PlainSearch search = new PlainSearch();
          do {
            run(machine, Grain.UNREDUCED, search, outcomes);
          } while (search.advance() && runs < maxRuns);
          return runs < maxRuns ? Optional.of(outcomes) : Optional.empty();
        });
  }

  /** How many runs the last search took. */
  public long runs() {
    return runs;
  }

  /** The whole engine's result, on a small budget. Each outcome is a finding in it too. */
  public EngineResult judge() {
    return new Explorer().judge(PROBLEM, solution, settings.withBudgetPercent(5), Progress.NONE);
  }

  public Replay replay(String token) {
    return new Explorer().replay(PROBLEM, solution, settings, token);
  }

  private <T> T onMachine(Function<Machine, T> search) {
    runs = 0;
    try (Hosts hosts = new Hosts(1)) {
      return Hosts.join(
          hosts.submit(
              () -> {
                try (Machine machine = new Machine(target.program(), settings)) {
                  return search.apply(machine);
                }
              }));
    }
  }

  private Outcome run(Machine machine, Grain grain, Chooser search, Set<String> outcomes) {
    Outcome outcome =
        machine.run(
            target.scenarios().get(twins - 1), new Terms(grain, spuriousWakeUps, null), search);
    runs++;
    outcome
        .failures()
        .forEach(
            failure -> outcomes.add(failure.rule().id().replaceFirst("^" + Programs.OUTCOME, "")));
    Halt halt = outcome.halt();
    if (halt != null) {
      outcomes.add(
          halt.kind()
              + (halt.place() == null ? "" : " line " + halt.place().line())
              + ": "
              + halt.message());
    }
    return outcome;
  }
}
