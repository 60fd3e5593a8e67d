package synclab.grader.compile;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import synclab.grader.report.CompileError;
import synclab.grader.report.SourceText;
import synclab.harness.problem.Problem;

/**
 * A compiled submission, problem by problem.
 *
 * @param problems the problems that get a verdict
 * @param otherErrors the compile errors that cost none of them
 * @param notes on the choices that were made
 */
public record Survey(List<Located> problems, List<CompileError> otherErrors, List<String> notes) {
  /** Looks for each of {@code wanted}, and reports each. */
  public static Survey ofOwed(
      List<SourceText> sources, List<Problem<?>> wanted, @Nullable Integer release) {
    Build build = Build.of(sources, release);
    return of(build, claims(build, wanted), List.of());
  }

  /** Reports those of {@code known} that the submission is an attempt at. */
  public static Survey ofAttempted(
      List<SourceText> sources, List<Problem<?>> known, @Nullable Integer release) {
    Build build = Build.of(sources, release);
    List<String> notes = new ArrayList<>();
    return of(build, Attempts.among(claims(build, known), notes), notes);
  }

  private static List<Claim> claims(Build build, List<Problem<?>> problems) {
    return problems.stream().map(problem -> new Search(problem, build).best()).toList();
  }

  private static Survey of(Build build, List<Claim> claims, List<String> earlierNotes) {
    Set<CompileError> others = new LinkedHashSet<>();
    build.broken().values().forEach(others::addAll);
    Set<String> notes = new LinkedHashSet<>(earlierNotes);
    for (Claim claim : claims) {
      notes.addAll(claim.notes());
      if (claim.located() instanceof Located.Broken broken) {
        broken.errors().forEach(others::remove);
      }
    }
    return new Survey(
        claims.stream().map(Claim::located).toList(), List.copyOf(others), List.copyOf(notes));
  }
}
