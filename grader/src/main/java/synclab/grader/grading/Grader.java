package synclab.grader.grading;

import java.util.List;
import java.util.Optional;
import synclab.grader.UsageException;
import synclab.grader.config.Course;
import synclab.grader.intake.Submission;
import synclab.grader.report.Report;
import synclab.grader.worker.Jdk;
import synclab.grader.worker.Worker;
import synclab.grader.worker.WorkerSpec;
import synclab.harness.bench.Plan;
import synclab.harness.explore.Explorer;
import synclab.harness.problem.Problem;

/**
 * Grades submissions one after another on a warm worker, which it starts when it is needed and
 * replaces when it has died or is no longer clean. Use one grader for each thread.
 */
public final class Grader implements AutoCloseable {
  private final Worker worker = new Worker();

  /** Starts the worker now, so that it is warm by the next grading. */
  public void warmUp(GradeOptions options) {
    worker.warmUp(spec(options));
  }

  /**
   * Grades a submission. Whatever that holds or does, the answer is a report.
   *
   * @throws UsageException if the options name no usable JDK
   */
  public Report grade(Submission submission, GradeOptions options, GradeListener listener) {
    return new Grading(worker, spec(options), submission, options, listener).grade();
  }

  /**
   * Runs the schedule of a finding again.
   *
   * @throws UsageException if the token is damaged, or of no known problem
   */
  public Rerun replay(Submission submission, GradeOptions options, String token) {
    List<String> owner =
        options.course().catalog().problems().stream()
            .filter(problem -> Explorer.isTokenOf(problem, token))
            .map(Problem::id)
            .toList();
    return new Grading(
            worker, spec(options), submission, options.withProblems(owner), GradeListener.NONE)
        .replay(token);
  }

  /**
   * Measures each queue in a submission. The list is never empty.
   *
   * @throws UsageException if the submission solves only problems that have no benchmark
   */
  public List<Benched> bench(Submission submission, GradeOptions options, Plan plan) {
    return new Benching(
            new Grading(worker, spec(options), submission, options, GradeListener.NONE), plan)
        .measure();
  }

  /** The worker's process, while there is one. */
  public Optional<ProcessHandle> process() {
    return worker.handle();
  }

  /** Ends the worker. Another thread may call this, to cut a grading short. */
  @Override
  public void close() {
    worker.close();
  }

  private static WorkerSpec spec(GradeOptions options) {
    Course course = options.course();
    Jdk jdk = Jdk.choose(options.javaHome());
    Integer release = course.release();
    if (release != null && release > jdk.feature()) {
      throw new UsageException(
          course.file()
              + " asks for Java "
              + release
              + ", but the JDK in use is "
              + jdk.feature()
              + "; install a newer one, or name it with --java");
    }
    return new WorkerSpec(jdk, course.limits().memoryMb(), course.jars());
  }
}
