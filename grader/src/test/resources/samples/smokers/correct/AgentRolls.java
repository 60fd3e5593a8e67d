/**
 * The agent's second put waits for the smoker, and runs its roll.
 */
class AgentRolls {
final List<SynchronousQueue<Runnable>> hands = List.of(new SynchronousQueue<>(), new SynchronousQueue<>(), new SynchronousQueue<>()); int first = -1;

void put(int ingredient) throws InterruptedException { if (first < 0) { first = ingredient; return; } int picked = 3 - first - ingredient; first = -1; hands.get(picked).take().run(); }

void smoke(int has, Runnable roll) throws Exception { FutureTask<Void> task = new FutureTask<>(roll, null); hands.get(has).put(task); task.get(); }
}
