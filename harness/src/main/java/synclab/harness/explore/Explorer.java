package synclab.harness.explore;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import synclab.harness.Engine;
import synclab.harness.Progress;
import synclab.harness.Settings;
import synclab.harness.code.Solution;
import synclab.harness.kernel.Halts;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Replay;

/**
 * The engine that controls every switch, wake-up and timeout. It proves the core scenarios where it
 * can, samples the others, and gives the same result for the same code and seed on any machine.
 */
public final class Explorer implements Engine {
  static final String NAME = "explorer";

  public Explorer() {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public <S> EngineResult judge(
      Problem<S> problem, Solution solution, Settings settings, Progress progress) {
    long start = System.nanoTime();
    try (Hosts hosts = new Hosts(settings.cores())) {
      return new Exploration(
              Target.of(problem, solution), forProblem(problem, settings), progress, hosts)
          .run(start);
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      return new EngineResult(
          NAME,
          null,
          0,
          Exploration.millisSince(start),
          List.of(),
          List.of(),
          List.of(),
          Halts.internal(e),
          false,
          List.of());
    }
  }

  /** Runs the schedule of a finding's token again, on this code or on a later version of it. */
  public <S> Replay replay(Problem<S> problem, Solution solution, Settings settings, String token) {
    try (Hosts hosts = new Hosts(1)) {
      Token decoded = Token.decode(token.strip());
      Target target = Target.of(problem, solution);
      return Hosts.join(hosts.submit(() -> new Retelling(target, settings).replay(decoded)));
    } catch (Token.Unreadable e) {
      return new Replay.BadToken(Objects.requireNonNull(e.getMessage()));
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      return new Replay.Halted(Halts.internal(e));
    }
  }

  /** A common rule that the problem leaves out of its rules is not judged. */
  private static Settings forProblem(Problem<?> problem, Settings settings) {
    Set<String> skipped = new HashSet<>(settings.skippedRules());
    Rule.COMMON.stream()
        .filter(rule -> problem.allRules().stream().noneMatch(own -> own.id().equals(rule.id())))
        .forEach(rule -> skipped.add(rule.id()));
    return new Settings(
        settings.seed(),
        settings.budgetPercent(),
        settings.thorough(),
        skipped,
        settings.cores(),
        settings.carrier(),
        settings.maxThreads());
  }

  /** Whether a token was made for this problem. A damaged one was made for none. */
  public static boolean isTokenOf(Problem<?> problem, String token) {
    try {
      return Token.decode(token.strip()).problem() == Token.hash(problem.id());
    } catch (Token.Unreadable e) {
      return false;
    }
  }
}
