package synclab.problems.mutex;

/** The methods of a solution. */
public interface Mutex {
  void lock();

  void unlock();
}
