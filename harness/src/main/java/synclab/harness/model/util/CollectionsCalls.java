package synclab.harness.model.util;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import synclab.harness.kernel.Sync;

/** The shuffles and the synchronized wrappers of {@link Collections}. */
public final class CollectionsCalls {
  private CollectionsCalls() {}

  public static void shuffle(List<?> list) {
    shuffle(list, new RandomModel());
  }

  public static void shuffle(List<?> list, RandomModel random) {
    Sync.touch(list, true);
    Collections.shuffle(list, random);
  }

  public static <T> Collection<T> synchronizedCollection(Collection<T> collection) {
    return new LockedCollection<>(collection, null);
  }

  public static <T> List<T> synchronizedList(List<T> list) {
    return new LockedList<>(list, null);
  }

  public static <T> Set<T> synchronizedSet(Set<T> set) {
    return new LockedSet<>(set, null);
  }

  public static <K, V> Map<K, V> synchronizedMap(Map<K, V> map) {
    return new LockedMap<>(map);
  }
}
