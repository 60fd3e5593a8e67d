package synclab.grader.batch;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import synclab.grader.batch.Manifest.Student;
import synclab.grader.grading.GradeListener;
import synclab.grader.grading.GradeOptions;
import synclab.grader.grading.Grader;
import synclab.grader.intake.Submission;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.Report;
import synclab.grader.report.Verdict;
import synclab.grader.roster.HandIn;
import synclab.grader.roster.Note;
import synclab.harness.problem.Problem;

/**
 * Grades whatever the store has no result for. Each thread has a warm worker and holds one
 * submission at a time, so memory does not grow with the class.
 */
final class ClassRun {
  private static final int FILES_NAMED = 5;

  private final Store store;
  private final GradeOptions options;
  private final String conditions;
  private final Queue<HandIn> waiting = new ConcurrentLinkedQueue<>();
  private final Queue<Student> finished = new ConcurrentLinkedQueue<>();

  /** Sorts the hand-ins into those with a result and those without. */
  ClassRun(Store store, GradeOptions options, Conditions conditions, List<HandIn> handIns) {
    this.store = store;
    this.options = options;
    this.conditions = conditions.digest();
    for (HandIn handIn : handIns) {
      Student student = student(handIn, Sources.read(handIn));
      if (store.result(student.result()).filter(result -> !result.failed()).isPresent()) {
        finished.add(student);
      } else {
        waiting.add(handIn);
      }
    }
  }

  int waiting() {
    return waiting.size();
  }

  /** Grades the waiting hand-ins, and returns all students in order. */
  List<Student> finish(int workers, ProgressBar progress) throws InterruptedException {
    GradeOptions share = options.withCores(Math.max(1, options.cores() / workers));
    Callable<Object> work = Executors.callable(() -> work(share, progress));
    ExecutorService threads = Executors.newFixedThreadPool(workers);
    try {
      for (Future<Object> thread : threads.invokeAll(Collections.nCopies(workers, work))) {
        thread.get();
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } finally {
      threads.shutdownNow();
    }
    return finished.stream().sorted(Comparator.comparing(Student::id)).toList();
  }

  private void work(GradeOptions share, ProgressBar progress) {
    try (Grader grader = new Grader()) {
      for (HandIn handIn = waiting.poll(); handIn != null; handIn = waiting.poll()) {
        Submission submission = Sources.read(handIn);
        Student student = student(handIn, submission);
        store.save(student.result(), grade(grader, submission, share));
        finished.add(student);
        progress.advance();
      }
    } finally {
      waiting.clear(); // After a failure, such as a full disk, the other threads stop too.
    }
  }

  private static Result grade(Grader grader, Submission submission, GradeOptions options) {
    Report report = grader.grade(submission, options, GradeListener.NONE);
    List<String> found = report.problems().stream().map(ProblemReport::problem).toList();
    List<String> others =
        options.candidates().stream().map(Problem::id).filter(id -> !found.contains(id)).toList();
    return new Result(
        report,
        others.isEmpty()
            ? List.of()
            : grader
                .grade(submission, options.withProblems(others), GradeListener.NONE)
                .problems());
  }

  private Student student(HandIn handIn, Submission submission) {
    Digest key = new Digest();
    List.of(conditions, handIn.student(), submission.notes() + " " + submission.refusal())
        .forEach(key::add);
    submission.sources().forEach(source -> List.of(source.path(), source.text()).forEach(key::add));
    List<Note> notes = new ArrayList<>(handIn.notes());
    Submission.Refusal refusal = submission.refusal();
    if (refusal != null && refusal.verdict() == Verdict.MISSING) {
      notes.add(new Note(Note.Kind.UNREADABLE, refusal.reason()));
    } else if (refusal == null && submission.sources().isEmpty()) {
      notes.add(new Note(Note.Kind.EMPTY, "There is no .java file to grade" + files(handIn) + "."));
    }
    return new Student(handIn.student(), handIn.name(), notes, key.finish());
  }

  private static String files(HandIn handIn) {
    String names =
        handIn.top().stream().map(HandIn.Part::path).limit(FILES_NAMED).collect(joining(", "));
    return names.isEmpty() ? "" : " in " + names;
  }
}
