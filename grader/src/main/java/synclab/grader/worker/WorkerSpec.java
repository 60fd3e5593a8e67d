package synclab.grader.worker;

import java.nio.file.Path;
import java.util.List;

/**
 * What cannot be changed once a worker runs.
 *
 * @param jdk what it runs on
 * @param memoryMb its heap
 * @param jars those with a teacher's own problems
 */
public record WorkerSpec(Jdk jdk, int memoryMb, List<Path> jars) {
  /** The same as {@code equals}, which on a record takes a cold JVM long to link. */
  public boolean sameAs(WorkerSpec other) {
    return jdk.home().equals(other.jdk.home())
        && memoryMb == other.memoryMb
        && jars.equals(other.jars);
  }
}
