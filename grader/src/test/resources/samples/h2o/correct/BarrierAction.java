/**
 * The places are given back by the action of a second barrier.
 */
class BarrierAction {
final Semaphore hydrogens = new Semaphore(2, true); final Semaphore oxygens = new Semaphore(1, true); final CyclicBarrier before = new CyclicBarrier(3); final CyclicBarrier after = new CyclicBarrier(3, () -> { hydrogens.release(2); oxygens.release(); });

void hydrogen(Runnable bond) throws Exception { join(hydrogens, bond); }

void oxygen(Runnable bond) throws Exception { join(oxygens, bond); }

void join(Semaphore places, Runnable bond) throws Exception { places.acquire(); before.await(); bond.run(); after.await(); }
}
