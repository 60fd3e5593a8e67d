package synclab.grader.export;

import java.util.List;

/** A set-up that {@code export} can write. */
interface Kind {
  /** The name on the command line. */
  String id();

  /** The files, with paths from the set-up's root. */
  List<ExportFile> files(Bundle bundle);

  /** What to do with them, in lines of at most 100 columns. */
  String nextSteps();

  /**
   * Whether it grades a class at once, and so can tell the assigned problems from what is there.
   */
  default boolean seesWholeClass() {
    return false;
  }

  /** Whether the platform takes a zip rather than a folder. */
  default boolean zipped() {
    return false;
  }
}
