package synclab.harness.explore;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import synclab.harness.code.Solution;
import synclab.harness.kernel.Program;
import synclab.harness.kernel.Site;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Scenario;
import synclab.harness.rewrite.Rewritten;

/**
 * A solution, ready to be explored.
 *
 * @param problem the problem, with shadow frames
 * @param scenarios its scenarios for this solution
 * @param program the rewritten solution
 * @param endlessLoops the solution's loops that have proved endless
 */
record Target(
    Problem<?> problem, List<Scenario<?>> scenarios, Program program, Set<Site> endlessLoops) {
  static <S> Target of(Problem<S> problem, Solution solution) {
    Rewritten<S> rewritten = Rewritten.of(problem, solution);
    return new Target(
        rewritten.problem(),
        List.copyOf(rewritten.problem().scenarios(solution.features())),
        rewritten.program(),
        ConcurrentHashMap.newKeySet());
  }
}
