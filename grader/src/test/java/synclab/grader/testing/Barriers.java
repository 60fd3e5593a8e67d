package synclab.grader.testing;

/** Small solutions to the barrier, the problem that is quickest to grade. */
public final class Barriers {
  public static final String CORRECT =
      """
      public class Barrier {
        private final int parties;
        private int arrived;
        private int round;
        public Barrier(int parties) { this.parties = parties; }
        public synchronized void await() throws InterruptedException {
          int mine = round;
          if (++arrived == parties) { arrived = 0; round++; notifyAll(); }
          while (round == mine) wait();
        }
      }
      """;

  /** Breaks {@code together}, by a spurious wake-up at line 9. */
  public static final String FAULTY = CORRECT.replace("while (round", "if (round");

  private Barriers() {}

  /** The correct solution, with {@code statements} at the start of {@code await}, on line 7. */
  public static String doing(String statements) {
    return CORRECT.replace("int mine", statements + " int mine");
  }

  /** The correct solution under another class name. */
  public static String named(String className) {
    return CORRECT.replace("Barrier", className);
  }
}
