package synclab.grader.report;

import java.util.List;
import synclab.harness.problem.Rule;
import synclab.harness.result.Replay;

/**
 * One schedule, run again.
 *
 * @param problem the problem's id
 * @param title its name for people
 * @param rules its rules
 * @param outcome what came of it; never a bad token, which is a usage error
 * @param sources the student's files
 */
public record ReplayReport(
    String problem, String title, List<Rule> rules, Replay outcome, List<SourceText> sources) {}
