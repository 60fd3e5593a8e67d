/**
 * Stands back for a neighbour who has been hungry for longer, so nobody starves.
 */
class OldestFirst {
final List<Integer> line = new ArrayList<>(); final int seats;

OldestFirst(int seats) { this.seats = seats; }

void wantsToEat(int p, Runnable pickLeft, Runnable pickRight, Runnable eat, Runnable putLeft, Runnable putRight) throws InterruptedException { synchronized (this) { line.add(p); while (neighbourAhead(p)) wait(); } pickLeft.run(); pickRight.run(); eat.run(); putLeft.run(); putRight.run(); synchronized (this) { line.remove((Integer) p); notifyAll(); } }

boolean neighbourAhead(int p) { List<Integer> ahead = line.subList(0, line.indexOf(p)); return ahead.contains((p + 1) % seats) || ahead.contains((p + seats - 1) % seats); }
}
