/**
 * The atom that completes a set runs all three bonds, under the lock.
 */
class LastAtomBondsAll {
record Atom(Runnable bond, CountDownLatch bonded) {}

final Deque<Atom> hydrogens = new ArrayDeque<>(); final Deque<Atom> oxygens = new ArrayDeque<>();

void hydrogen(Runnable bond) throws InterruptedException { join(hydrogens, bond); }

void oxygen(Runnable bond) throws InterruptedException { join(oxygens, bond); }

void join(Deque<Atom> line, Runnable bond) throws InterruptedException { Atom me = new Atom(bond, new CountDownLatch(1)); synchronized (this) { line.add(me); if (hydrogens.size() >= 2 && !oxygens.isEmpty()) { for (Atom atom : List.of(oxygens.remove(), hydrogens.remove(), hydrogens.remove())) { atom.bond().run(); atom.bonded().countDown(); } } } me.bonded().await(); }
}
