package synclab.grader.config;

import java.util.Locale;
import synclab.harness.problem.Rule;

/** A family of synchronization tools that a course may insist on. */
public enum Style {
  MONITOR("a monitor: synchronized with wait and notify, or a ReentrantLock with its conditions"),
  SEMAPHORES("semaphores"),
  CHANNELS("channels: blocking queues, exchangers and futures");

  /** The id of the rule that a required style adds. */
  public static final String RULE = "style";

  private final String tools;

  Style(String tools) {
    this.tools = tools;
  }

  /** The name in course files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What a solution of this style is built on, to follow "uses". */
  public String tools() {
    return tools;
  }

  /** The rule that holds a solution to this style. */
  public Rule rule() {
    return Rule.required(
        RULE,
        "To make threads wait, the solution uses only " + tools + ".",
        "what does this line achieve, and how does the required style say that?");
  }
}
