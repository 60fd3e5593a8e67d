package synclab.grader.batch;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import synclab.grader.UsageException;
import synclab.grader.batch.Manifest.Student;
import synclab.grader.gradebook.Gradebook;
import synclab.grader.report.text.Words;

/** {@code synclab merge}. */
@Command(
    name = "merge",
    description = "Join the slices of 'batch --shard' into the results of one run.",
    sortOptions = false,
    abbreviateSynopsis = true)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class MergeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", arity = "1..*", description = "Each slice's --out folder.")
  private List<Path> folders;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where the class's results go.")
  private Path out;

  @Mixin private GradebookOptions gradebookOptions;

  @Override
  public Integer call() throws IOException {
    Optional<Gradebook> gradebook = gradebookOptions.read(out);
    List<Slice> slices = folders.stream().map(Slice::read).toList();
    Slice.checkWhole(slices);
    for (Slice slice : slices) {
      if (Files.exists(out) && Files.isSameFile(slice.folder(), out)) {
        throw new UsageException("--out must not be one of the slices");
      }
    }
    PrintWriter terminal = spec.commandLine().getOut();
    try (OutFolder folder = OutFolder.claim(out)) {
      List<Student> students = new ArrayList<>();
      for (Slice slice : slices) {
        for (Student student : slice.students()) {
          folder.store().save(student.result(), Store.in(slice.folder()).result(student));
          students.add(student);
        }
      }
      students.sort(Comparator.comparing(Student::id));
      Manifest whole = slices.get(0).manifest().finished(Shard.WHOLE, students);
      folder.store().save(whole);
      terminal.println("Merged " + Words.count(slices.size(), "slice") + ".");
      new Publisher(folder, whole, terminal).publish(gradebook);
    }
    return 0;
  }
}
