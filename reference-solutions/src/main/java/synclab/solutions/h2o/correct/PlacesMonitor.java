package synclab.solutions.h2o.correct;

/**
 * A monitor opens three places when a full set has arrived, and each atom waits for a place of its
 * kind.
 *
 * <p>Invariant: places are opened only when none is left, and only for atoms that have arrived. A
 * bond runs under the lock, so a place is gone only once its bond has ended.
 *
 * <p>Style: monitor
 */
public final class PlacesMonitor {
  // All guarded by this. Spare atoms have arrived, and no place has been opened for them yet.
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
  }

  private void openPlacesIfReady() {
    if (hydrogenPlaces + oxygenPlaces == 0 && spareHydrogens >= 2 && spareOxygens >= 1) {
      spareHydrogens -= 2;
      spareOxygens -= 1;
      hydrogenPlaces = 2;
      oxygenPlaces = 1;
      notifyAll();
    }
  }
}
