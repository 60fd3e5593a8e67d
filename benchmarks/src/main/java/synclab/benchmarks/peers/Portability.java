package synclab.benchmarks.peers;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Features;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;

/**
 * Which of a problem's scenarios can be put to a tool that only starts and joins threads.
 *
 * @param leftOut the reason for each of the others, by name
 */
record Portability(List<Scenario<?>> kept, Map<String, String> leftOut) {
  /** Here as many items are taken as added, so that to settle is to join. */
  private static final Pattern BALANCED = Pattern.compile("\\d producers? and \\d consumers? .*");

  private static final String PAUSES = "it pauses a thread at a chosen point";
  private static final String WAITERS = "it must know that the calls left over are waiting";

  /** Ends a rehearsal. Without a message, the scenario is portable. */
  private static final class End extends RuntimeException {
    private static final long serialVersionUID = 1;

    End() {}

    End(String obstacle) {
      super(obstacle);
    }
  }

  static <S> Portability of(Problem<S> problem, Features features) {
    List<Scenario<?>> kept = new ArrayList<>();
    Map<String, String> leftOut = new LinkedHashMap<>();
    for (Scenario<S> scenario : problem.scenarios(features)) {
      obstacle(problem.shape().calls(), scenario)
          .ifPresentOrElse(why -> leftOut.put(scenario.name(), why), () -> kept.add(scenario));
    }
    return new Portability(kept, leftOut);
  }

  List<String> names() {
    return kept.stream().map(Scenario::name).toList();
  }

  /** Rehearses the director's part, with actors that never run. */
  @SuppressWarnings("unchecked") // A proxy of Run is a Run of anything.
  private static <S> Optional<String> obstacle(Class<S> calls, Scenario<S> scenario) {
    if (scenario.kind() == Scenario.Kind.SOME_SCHEDULE) {
      return Optional.of("its rule is broken only if it fails in every schedule");
    }
    boolean balanced = BALANCED.matcher(scenario.name()).matches();
    InvocationHandler actor =
        (proxy, method, arguments) -> {
          throw new End(PAUSES);
        };
    InvocationHandler solution =
        (proxy, method, arguments) -> {
          throw new End("its director calls the solution, so it cannot be rehearsed");
        };
    InvocationHandler run =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "start", "startNamed" -> proxy(Actor.class, actor);
              case "create" -> proxy(calls, solution);
              case "ownThreads" -> throw new End("it counts the solution's threads");
              case "choose" -> throw new End("it leaves choices to the engine");
              case "waitUntil" -> throw new End(PAUSES);
              case "settle" -> throw balanced ? new End() : new End(WAITERS);
              case "finish" -> throw arguments == null ? new End() : new End(WAITERS);
              default -> null;
            };
    try {
      scenario.script().accept((Run<S>) proxy(Run.class, run));
      return Optional.of(WAITERS);
    } catch (End end) {
      return Optional.ofNullable(end.getMessage());
    }
  }

  private static Object proxy(Class<?> type, InvocationHandler handler) {
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
  }
}
