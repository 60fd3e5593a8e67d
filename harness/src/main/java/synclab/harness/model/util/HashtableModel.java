package synclab.harness.model.util;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** {@link java.util.Hashtable}. */
public class HashtableModel<K, V> extends LockedMap<K, V> {
  public HashtableModel() {
    super(new HashMap<>());
  }

  public HashtableModel(int capacity) {
    super(new HashMap<>(capacity));
  }

  public HashtableModel(int capacity, float loadFactor) {
    super(new HashMap<>(capacity, loadFactor));
  }

  public HashtableModel(Map<? extends K, ? extends V> initial) {
    super(new HashMap<>(LockedCollection.argument(initial)));
  }

  public boolean contains(Object value) {
    return containsValue(value);
  }

  public Enumeration<K> keys() {
    return Collections.enumeration(new ArrayList<>(keySet()));
  }

  public Enumeration<V> elements() {
    return Collections.enumeration(new ArrayList<>(values()));
  }

  @Override
  final <T> T checked(T keyOrValue) {
    return Objects.requireNonNull(keyOrValue);
  }
}
