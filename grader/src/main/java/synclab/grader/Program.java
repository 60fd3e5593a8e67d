package synclab.grader;

/** How the user starts the grader. */
public final class Program {
  private Program() {}

  /** The first word of a command for them to type. A workspace's launcher supplies its own. */
  public static String name() {
    return System.getProperty("synclab.command", "synclab");
  }
}
