package synclab.harness.story;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Strand;

/** Who holds which lock or permit. A semaphore that threads use to signal is held by nobody. */
final class Holdings {
  private final List<Holding> held = new ArrayList<>();
  private final Set<Object> signals = Collections.newSetFromMap(new IdentityHashMap<>());

  private record Holding(Strand strand, Object object) {}

  void take(Strand strand, Object object) {
    if (!signals.contains(object)) {
      held.add(new Holding(strand, object));
    }
  }

  void give(Strand strand, Object object) {
    for (int i = 0; i < held.size(); i++) {
      if (held.get(i).strand == strand && held.get(i).object == object) {
        held.remove(i);
        return;
      }
    }
    isNoLock(object);
  }

  /** Learns that a semaphore counts or signals, rather than guards. */
  void isNoLock(Object object) {
    signals.add(object);
    held.removeIf(holding -> holding.object == object);
  }

  List<Object> of(Strand strand) {
    return held.stream().filter(holding -> holding.strand == strand).map(Holding::object).toList();
  }

  /** The one strand that holds the object, if exactly one does. */
  @Nullable Strand holder(Object object) {
    List<Strand> holders =
        held.stream()
            .filter(holding -> holding.object == object)
            .map(Holding::strand)
            .distinct()
            .toList();
    return holders.size() == 1 ? holders.get(0) : null;
  }
}
