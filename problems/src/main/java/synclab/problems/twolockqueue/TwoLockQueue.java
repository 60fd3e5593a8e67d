package synclab.problems.twolockqueue;

/** The methods of a solution. */
public interface TwoLockQueue {
  void put(int item);

  int take();
}
