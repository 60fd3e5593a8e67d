package synclab.grader.report;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A graded submission.
 *
 * @param verdict the weightiest of the problems' verdicts; without problems, why there are none
 * @param message without problems, that reason in a sentence
 * @param seed the seed that the engines used
 * @param problems in the course's order
 * @param compileErrors those that no problem lists, because none needs their files
 * @param sources the student's files
 * @param notes what else the reader should know: a copy that was left out, a file that is broken
 */
public record Report(
    Verdict verdict,
    @Nullable String message,
    long seed,
    List<ProblemReport> problems,
    List<CompileError> compileErrors,
    List<SourceText> sources,
    List<String> notes) {
  public int score() {
    return problems.stream().mapToInt(ProblemReport::score).sum();
  }

  public int maxScore() {
    return problems.stream().mapToInt(ProblemReport::maxScore).sum();
  }

  /** The file that a {@link Place} or a {@link CompileError} names. */
  public Optional<SourceText> source(String file) {
    return sources.stream().filter(source -> source.name().equals(file)).findFirst();
  }

  /** The path within the submission of the file that a place or a compile error names. */
  public String path(String file) {
    return source(file).map(SourceText::path).orElse(file);
  }
}
