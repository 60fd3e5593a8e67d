/**
 * A spare hydrogen holds a complete set back, although whole molecules always come out.
 *
 * <p>Breaks: full-set
 */
class WaitsForAnEvenCount {
final Deque<FutureTask<Void>> hydrogens = new ArrayDeque<>();

void hydrogen(Runnable bond) throws Exception { FutureTask<Void> task = new FutureTask<>(bond, null); synchronized (this) { hydrogens.add(task); notifyAll(); } task.get(); }

synchronized void oxygen(Runnable bond) throws InterruptedException { while (hydrogens.isEmpty() || hydrogens.size() % 2 != 0) wait(); hydrogens.remove().run(); hydrogens.remove().run(); bond.run(); }
}
