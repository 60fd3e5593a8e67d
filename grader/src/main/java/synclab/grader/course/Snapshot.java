package synclab.grader.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import synclab.grader.intake.Submission;
import synclab.grader.report.SourceText;
import synclab.harness.problem.Problem;

/**
 * A workspace's sources at one moment, and which of them each problem depends on. This only decides
 * what to grade again after a save: a grading always sees every file.
 *
 * @param problems all those of the workspace
 */
record Snapshot(Submission submission, List<Problem<?>> problems) {
  private static final Pattern TOP_LEVEL_TYPE =
      Pattern.compile(
          "^(?:[\\w@-]+ +){0,4}(?:class|interface|enum|record) +(\\p{javaJavaIdentifierPart}+)",
          Pattern.MULTILINE);

  /** Whether the problem's file is still its skeleton, but for white space. */
  boolean untouched(Problem<?> problem) {
    List<SourceText> own = own(problem);
    return own.size() == 1
        && Texts.skeleton(problem).filter(s -> bare(s).equals(bare(own.get(0).text()))).isPresent();
  }

  /** Changes whenever a file does that the problem's solution may use, or {@code salt} does. */
  String fingerprint(Problem<?> problem, String salt) {
    StringBuilder all = new StringBuilder(salt).append(submission.refusal());
    needs(problem).forEach(file -> all.append(file.path()).append('\0').append(file.text()));
    return UUID.nameUUIDFromBytes(all.toString().getBytes(UTF_8)).toString();
  }

  /** The problem's own file, and every file whose types are named from there, step by step. */
  private List<SourceText> needs(Problem<?> problem) {
    List<SourceText> needed = new ArrayList<>(own(problem));
    if (needed.isEmpty()) {
      // The class was renamed, so it may be in any file that is not another problem's.
      needed.addAll(submission.sources());
      problems.forEach(other -> needed.removeAll(own(other)));
    }
    for (int i = 0; i < needed.size(); i++) {
      String text = needed.get(i).text();
      for (SourceText file : submission.sources()) {
        if (!needed.contains(file) && names(file).stream().anyMatch(text::contains)) {
          needed.add(file);
        }
      }
    }
    return needed;
  }

  private List<SourceText> own(Problem<?> problem) {
    String name = problem.shape().className();
    return submission.sources().stream().filter(file -> stem(file).equals(name)).toList();
  }

  private static List<String> names(SourceText file) {
    List<String> names = new ArrayList<>(List.of(stem(file)));
    TOP_LEVEL_TYPE.matcher(file.text()).results().forEach(type -> names.add(type.group(1)));
    return names;
  }

  private static String stem(SourceText file) {
    String path = file.path();
    return path.substring(path.lastIndexOf('/') + 1, path.length() - ".java".length());
  }

  private static String bare(String source) {
    return source.replaceAll("\\s+", "");
  }
}
