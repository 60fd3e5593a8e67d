package synclab.solutions.h2o.mistakes;

/**
 * The methods lock {@code this} but wait on {@code ready}. A thread may only wait on, or notify,
 * the object whose monitor it holds.
 *
 * <p>Breaks: no-crash
 */
public final class WaitsOnAnotherObject {
  private final Object ready = new Object();
  private int spareHydrogens;
  private int spareOxygens;
  private int hydrogenPlaces;
  private int oxygenPlaces;

  public synchronized void hydrogen(Runnable bond) throws InterruptedException {
    spareHydrogens++;
    openPlacesIfReady();
    while (hydrogenPlaces == 0) {
      ready.wait();
    }
    bond.run();
    hydrogenPlaces--;
    openPlacesIfReady();
  }

  public synchronized void oxygen(Runnable bond) throws InterruptedException {
    spareOxygens++;
    openPlacesIfReady();
    while (oxygenPlaces == 0) {
      ready.wait();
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
      ready.notifyAll();
    }
  }
}
