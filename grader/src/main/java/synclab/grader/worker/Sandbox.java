package synclab.grader.worker;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The operating system's containment of a worker, where there is any. */
public final class Sandbox {
  private Sandbox() {}

  /** The best sandbox that works on this machine. */
  public static Sandbox detect() {
    return new Sandbox();
  }

  /** The sandbox in use, in a few words for {@code doctor}. */
  public String describe() {
    return "none";
  }

  /** What would improve it, if anything. */
  public Optional<String> advice() {
    return Optional.empty();
  }

  /**
   * Puts a worker's command in the sandbox.
   *
   * @param readable the JDK, the class path and the start-up cache
   * @param scratch the worker's working and temporary folder
   */
  List<String> wrap(List<String> command, List<Path> readable, Path scratch) {
    return command;
  }
}
