package synclab.harness.problem;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which {@link Situation} follows which, for all runs and threads. It forgets everything
 * when it is full.
 */
final class Transitions<Q, O> {
  /** The most possibilities and transitions remembered: some 15 MB. */
  private static final int CAPACITY = 120_000;

  private final Map<Q, Situation<Q, O>> starts = new ConcurrentHashMap<>();
  private final Map<Event, Begun<Q, O>> calls = new ConcurrentHashMap<>();
  private final Map<Event, Situation<Q, O>> returns = new ConcurrentHashMap<>();
  private final Map<Long, Situation<Q, O>> situations = new ConcurrentHashMap<>();
  private final AtomicInteger weight = new AtomicInteger();

  record Begun<Q, O>(Situation<Q, O> situation, long ticket) {}

  private record Event(long from, long ticket, @Nullable Object value) {}

  Situation<Q, O> start(Q initial) {
    Situation<Q, O> known = starts.get(initial);
    if (known == null) {
      known = share(Situation.of(initial));
      starts.put(initial, known);
    }
    return known;
  }

  Begun<Q, O> begin(Situation<Q, O> from, O operation, Specification<Q, O> specification) {
    Event event = new Event(from.fingerprint(), 0, operation);
    Begun<Q, O> known = calls.get(event);
    if (known == null) {
      long ticket = from.freeTicket(operation);
      known = new Begun<>(share(from.afterCall(ticket, operation, specification)), ticket);
      calls.put(event, known);
    }
    return known;
  }

  Situation<Q, O> end(Situation<Q, O> from, long ticket, @Nullable Object result) {
    Event event = new Event(from.fingerprint(), ticket, result);
    Situation<Q, O> known = returns.get(event);
    if (known == null) {
      known = share(from.afterReturn(ticket, result));
      returns.put(event, known);
    }
    return known;
  }

  private Situation<Q, O> share(Situation<Q, O> fresh) {
    Situation<Q, O> known = situations.putIfAbsent(fresh.fingerprint(), fresh);
    if (weight.addAndGet(known == null ? 2 + fresh.size() : 1) > CAPACITY) {
      weight.set(0);
      starts.clear();
      calls.clear();
      returns.clear();
      situations.clear();
    }
    return known == null ? fresh : known;
  }
}
