/**
 * Rolls under the lock, and clears the table afterwards.
 */
class ConditionPerSmoker {
final Lock lock = new ReentrantLock(); final Condition[] turn = {lock.newCondition(), lock.newCondition(), lock.newCondition()}; int table;

void put(int ingredient) { lock.lock(); table |= 1 << ingredient; if (Integer.bitCount(table) == 2) turn[Integer.numberOfTrailingZeros(~table)].signal(); lock.unlock(); }

void smoke(int has, Runnable roll) throws InterruptedException { lock.lock(); while (table != (7 ^ 1 << has)) turn[has].await(); roll.run(); table = 0; lock.unlock(); }
}
