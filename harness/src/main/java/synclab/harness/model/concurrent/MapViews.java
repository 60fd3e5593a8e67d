package synclab.harness.model.concurrent;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The keys, values and entries of a concurrent map. */
public final class MapViews {
  private MapViews() {}

  /** The keys. With a value to give them, they can also be added. */
  public static class Keys<K, V> extends SharedSet<K> {
    final SharedMap<K, V> map;
    final @Nullable V value;

    Keys(SharedMap<K, V> map, @Nullable V value) {
      this.map = map;
      this.value = value;
    }

    @Override
    List<K> snapshot() {
      map.survey();
      return new ArrayList<>(map.entries.keySet());
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public boolean contains(@Nullable Object key) {
      return map.containsKey(Objects.requireNonNull(key));
    }

    @Override
    public boolean add(K key) {
      if (value == null) {
        throw new UnsupportedOperationException();
      }
      return map.putIfAbsent(key, value) == null;
    }

    @Override
    public boolean remove(Object key) {
      return map.remove(key) != null;
    }

    @Override
    public void clear() {
      map.clear();
    }
  }

  static final class Values<K, V> extends SharedCollection<V> {
    private final SharedMap<K, V> map;

    Values(SharedMap<K, V> map) {
      this.map = map;
    }

    @Override
    List<V> snapshot() {
      map.survey();
      return new ArrayList<>(map.entries.values());
    }

    @Override
    boolean discard(V value) {
      return remove(value);
    }

    @Override
    public Iterator<V> iterator() {
      return new ValueCursor<>(map.entrySet().iterator());
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public boolean add(V value) {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean remove(@Nullable Object value) {
      for (Map.Entry<K, V> entry : map.snapshot()) {
        if (entry.getValue().equals(value) && map.remove(entry.getKey(), value)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public void clear() {
      map.clear();
    }
  }

  private record ValueCursor<K, V>(Iterator<Map.Entry<K, V>> entries) implements Iterator<V> {
    @Override
    public boolean hasNext() {
      return entries.hasNext();
    }

    @Override
    public V next() {
      return entries.next().getValue();
    }

    @Override
    public void remove() {
      entries.remove();
    }
  }

  static final class Entries<K, V> extends SharedSet<Map.Entry<K, V>> {
    private final SharedMap<K, V> map;

    Entries(SharedMap<K, V> map) {
      this.map = map;
    }

    @Override
    List<Map.Entry<K, V>> snapshot() {
      return map.snapshot();
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public boolean add(Map.Entry<K, V> entry) {
      return map.put(entry.getKey(), entry.getValue()) == null;
    }

    @Override
    public boolean remove(@Nullable Object other) {
      return other instanceof Map.Entry<?, ?> entry && map.remove(entry.getKey(), entry.getValue());
    }

    @Override
    public void clear() {
      map.clear();
    }
  }
}
