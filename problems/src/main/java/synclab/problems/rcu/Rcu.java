package synclab.problems.rcu;

/** The methods of a solution. Its constructor takes the number of readers. */
public interface Rcu {
  void readLock(int reader);

  void readUnlock(int reader);

  void synchronize();
}
