/**
 * Each oxygen takes two bonds from a channel and runs them.
 */
class OxygenBondsForItsHydrogens {
final BlockingQueue<FutureTask<Void>> hydrogens = new LinkedBlockingQueue<>();

void hydrogen(Runnable bond) throws Exception { FutureTask<Void> task = new FutureTask<>(bond, null); hydrogens.put(task); task.get(); }

synchronized void oxygen(Runnable bond) throws InterruptedException { Runnable first = hydrogens.take(); Runnable second = hydrogens.take(); first.run(); bond.run(); second.run(); }
}
