package synclab.solutions.philosophers.mistakes;

/**
 * One lock covers the whole meal. Nothing can go wrong with the forks, but philosophers who share
 * no fork wait for each other. Hold a table-wide lock only to decide who may eat.
 *
 * <p>Breaks: parallel-meals
 */
public final class OneBigLock {
  public OneBigLock(int seats) {}

  public synchronized void wantsToEat(
      int philosopher,
      Runnable pickLeftFork,
      Runnable pickRightFork,
      Runnable eat,
      Runnable putLeftFork,
      Runnable putRightFork) {
    pickLeftFork.run();
    pickRightFork.run();
    eat.run();
    putLeftFork.run();
    putRightFork.run();
  }
}
