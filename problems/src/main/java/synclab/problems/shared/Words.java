package synclab.problems.shared;

/** Helps messages to read as English. */
public final class Words {
  private Words() {}

  /** "no chair", "1 chair", "2 chairs". */
  public static String count(int count, String noun) {
    return count == 0 ? "no " + noun : count == 1 ? "1 " + noun : count + " " + noun + "s";
  }
}
