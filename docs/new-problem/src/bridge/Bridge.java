package bridge;

/** The methods of a solution. */
public interface Bridge {
  void cross(boolean north, Runnable drive);
}
