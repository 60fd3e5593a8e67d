package synclab.harness.lincheck;

import synclab.harness.code.Guard;

/** What a solution calls under the Lincheck engine. */
public final class LincheckHooks {
  private LincheckHooks() {}

  /** The solution has reached something that Lincheck would misjudge. Never returns. */
  public static void giveUp(String reason, Class<?> caller) {
    ((Copy) caller.getClassLoader()).giveUp(reason);
    throw new Guard.Stop();
  }
}
