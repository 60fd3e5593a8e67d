package synclab.solutions.h2o.mistakes;

/**
 * A woken atom bonds without looking again. But {@code notifyAll} wakes every waiting hydrogen, and
 * there are places for two. A wake-up can also be spurious. Wait in a {@code while} loop.
 *
 * <p>Breaks: molecules
 */
public final class IfInsteadOfWhile {
  private int spareHydrogens;
  private int spareOxygens;
  private int hydrogenPlaces;
  private int oxygenPlaces;

  public synchronized void hydrogen(Runnable bond) throws InterruptedException {
    spareHydrogens++;
    openPlacesIfReady();
    if (hydrogenPlaces == 0) {
      wait();
    }
    bond.run();
    hydrogenPlaces--;
    openPlacesIfReady();
  }

  public synchronized void oxygen(Runnable bond) throws InterruptedException {
    spareOxygens++;
    openPlacesIfReady();
    if (oxygenPlaces == 0) {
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
