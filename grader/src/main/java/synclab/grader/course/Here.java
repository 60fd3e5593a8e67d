package synclab.grader.course;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import synclab.grader.config.Course;
import synclab.grader.grading.GradeListener;
import synclab.grader.grading.GradeOptions;
import synclab.grader.grading.Grader;
import synclab.harness.problem.Problem;

/** What {@code list} and {@code show} do differently when they are run in a workspace. */
public final class Here {
  private Here() {}

  /** The course that was given on the command line, or else that of the workspace. */
  public static Course course(Course given) {
    return Workspace.here().map(workspace -> workspace.course(given)).orElse(given);
  }

  /**
   * The standing on each of the workspace's problems, as a table. Grades those that have changed
   * since they were last graded.
   *
   * @param grading hears the id of each problem before it is graded
   */
  public static Optional<String> standing(Course given, boolean colour, Consumer<String> grading) {
    return Workspace.here().map(workspace -> board(workspace, given, grading).table(colour));
  }

  private static Board board(Workspace workspace, Course given, Consumer<String> grading) {
    try (Grader grader = new Grader()) {
      Desk desk = new Desk(workspace, GradeOptions.defaults().withCourse(given), grader);
      Snapshot snapshot = desk.look();
      Map<String, Standing> standings = new HashMap<>();
      for (Problem<?> problem : snapshot.problems()) {
        Standing standing = desk.known(problem, snapshot).orElse(null);
        if (standing == null) {
          grading.accept(problem.id());
          standing = Desk.standing(desk.grade(problem, snapshot, GradeListener.NONE));
        }
        standings.put(problem.id(), standing);
      }
      return new Board(snapshot.problems(), standings, null);
    }
  }
}
