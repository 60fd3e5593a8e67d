package synclab.solutions.lockfreequeue.correct;

import java.util.concurrent.atomic.AtomicReference;

/**
 * The whole queue is one immutable value, replaced by compare-and-set. Items leave from {@code
 * front} and join {@code back}, which is kept newest first.
 */
public final class ImmutableLists {
  private record Link(int item, Link next) {}

  private record State(Link front, Link back) {}

  private final AtomicReference<State> state = new AtomicReference<>(new State(null, null));

  public void offer(int item) {
    State seen;
    do {
      seen = state.get();
    } while (!state.compareAndSet(seen, new State(seen.front, new Link(item, seen.back))));
  }

  public Integer poll() {
    while (true) {
      State seen = state.get();
      State ready = seen.front != null ? seen : new State(reversed(seen.back), null);
      if (ready.front == null) {
        return null;
      }
      if (state.compareAndSet(seen, new State(ready.front.next, ready.back))) {
        return ready.front.item;
      }
    }
  }

  private static Link reversed(Link list) {
    Link result = null;
    for (Link link = list; link != null; link = link.next) {
      result = new Link(link.item, result);
    }
    return result;
  }
}
