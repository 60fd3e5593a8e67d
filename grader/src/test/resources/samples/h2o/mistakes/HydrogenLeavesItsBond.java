/**
 * A hydrogen hands its bond over and returns. The molecules are right all the same.
 *
 * <p>Breaks: full-set
 */
class HydrogenLeavesItsBond {
final BlockingQueue<Runnable> hydrogens = new LinkedBlockingQueue<>();

void hydrogen(Runnable bond) throws InterruptedException { hydrogens.put(bond); }

synchronized void oxygen(Runnable bond) throws InterruptedException { Runnable first = hydrogens.take(); Runnable second = hydrogens.take(); first.run(); bond.run(); second.run(); }
}
