/**
 * Runs the first hydrogen's bond twice, and the second one's never.
 *
 * <p>Breaks: molecules, full-set
 */
class OneBondForBoth {
record Atom(Runnable bond, CountDownLatch bonded) {}

final BlockingQueue<Atom> hydrogens = new LinkedBlockingQueue<>();

void hydrogen(Runnable bond) throws InterruptedException { Atom me = new Atom(bond, new CountDownLatch(1)); hydrogens.put(me); me.bonded().await(); }

synchronized void oxygen(Runnable bond) throws InterruptedException { Atom first = hydrogens.take(); Atom second = hydrogens.take(); first.bond().run(); first.bond().run(); bond.run(); first.bonded().countDown(); second.bonded().countDown(); }
}
