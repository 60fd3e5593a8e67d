package synclab.solutions.h2o.mistakes;

/**
 * Each atom wakes one other after it bonds. Hydrogens and oxygens wait on the same monitor, so
 * {@code notify} can reach an atom that has no place. That atom waits again, and the chain ends.
 * Use {@code notifyAll}, or a condition for each kind.
 *
 * <p>Breaks: progress
 */
public final class SingleNotify {
  private int spareHydrogens;
  private int spareOxygens;
  private int hydrogenPlaces;
  private int oxygenPlaces;

  public synchronized void hydrogen(Runnable bond) throws InterruptedException {
    spareHydrogens++;
    openPlacesIfReady();
    while (hydrogenPlaces == 0) {
      wait();
    }
    bond.run();
    hydrogenPlaces--;
    openPlacesIfReady();
    notify();
  }

  public synchronized void oxygen(Runnable bond) throws InterruptedException {
    spareOxygens++;
    openPlacesIfReady();
    while (oxygenPlaces == 0) {
      wait();
    }
    bond.run();
    oxygenPlaces--;
    openPlacesIfReady();
    notify();
  }

  private void openPlacesIfReady() {
    if (hydrogenPlaces + oxygenPlaces == 0 && spareHydrogens >= 2 && spareOxygens >= 1) {
      spareHydrogens -= 2;
      spareOxygens -= 1;
      hydrogenPlaces = 2;
      oxygenPlaces = 1;
    }
  }
}
