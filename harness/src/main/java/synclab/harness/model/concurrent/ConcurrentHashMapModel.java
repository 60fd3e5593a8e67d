package synclab.harness.model.concurrent;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Strand;
import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;

/**
 * {@link java.util.concurrent.ConcurrentHashMap}. While a function computes a key's value, and it
 * may block, changes to that key wait; reads do not.
 */
@SuppressWarnings("ReferenceEquality")
public class ConcurrentHashMapModel<K, V> extends SharedMap<K, V> {
  private final List<Computation> computing = new ArrayList<>(0);

  private record Computation(int hash, Strand strand) {}

  public ConcurrentHashMapModel() {
    super(new HashMap<>(), new Core());
  }

  public ConcurrentHashMapModel(int capacity) {
    this(capacity, 1, 1);
  }

  public ConcurrentHashMapModel(int capacity, float loadFactor) {
    this(capacity, loadFactor, 1);
  }

  public ConcurrentHashMapModel(int capacity, float loadFactor, int concurrency) {
    this();
    if (capacity < 0 || !(loadFactor > 0) || concurrency <= 0) {
      throw new IllegalArgumentException();
    }
  }

  @SuppressWarnings("this-escape")
  public ConcurrentHashMapModel(Map<? extends K, ? extends V> initial) {
    this();
    super.putAll(initial);
  }

  public static <K> KeySetView<K, Boolean> newKeySet() {
    return newKeySet(0);
  }

  public static <K> KeySetView<K, Boolean> newKeySet(int capacity) {
    return new ConcurrentHashMapModel<K, Boolean>(capacity).keySet(true);
  }

  @Override
  public KeySetView<K, V> keySet() {
    return new KeySetView<>(this, null);
  }

  public KeySetView<K, V> keySet(V value) {
    return new KeySetView<>(this, Objects.requireNonNull(value));
  }

  public long mappingCount() {
    return size();
  }

  public boolean contains(Object value) {
    return containsValue(value);
  }

  public Enumeration<K> keys() {
    return Collections.enumeration(keySet());
  }

  public Enumeration<V> elements() {
    return Collections.enumeration(values());
  }

  /** A constant's own hash code differs from one JVM to the next. */
  @SuppressWarnings("EnumOrdinal")
  @Override
  final int hash(Object key) {
    return key instanceof Enum<?> constant ? constant.ordinal() : key.hashCode();
  }

  @Override
  final @Nullable V enter(Object key, int hash) {
    V old = super.enter(key, hash);
    if (old == null && computer(hash) != null) {
      throw new IllegalStateException("Recursive update");
    }
    return old;
  }

  @Override
  final Wait turn(int hash) {
    Strand self = Sync.self();
    return () -> core.ready() && (computer(hash) == null || computer(hash) == self);
  }

  @Override
  final @Nullable V remap(K key, Function<@Nullable V, ? extends @Nullable V> function) {
    int hash = hash(key);
    V old = enter(key, hash);
    Sync.describe(this, "begins to compute the key {v} of {}", key);
    Computation mine = new Computation(hash, Sync.self());
    computing.add(mine);
    V next = old;
    try {
      next = function.apply(old);
    } finally {
      Sync.block(this, core, 0, 0);
      SharedCollection.removeSame(computing.iterator(), mine);
      store(key, hash, next);
    }
    return next;
  }

  @Override
  final Map.Entry<K, V> entry(K key, V value) {
    return new LiveEntry<>(this, key, value);
  }

  private @Nullable Strand computer(int hash) {
    for (int i = 0; i < computing.size(); i++) {
      if (computing.get(i).hash == hash) {
        return computing.get(i).strand;
      }
    }
    return null;
  }

  /** The keys as a set. */
  public static final class KeySetView<K, V> extends MapViews.Keys<K, V> {
    KeySetView(ConcurrentHashMapModel<K, V> map, @Nullable V value) {
      super(map, value);
    }

    public ConcurrentHashMapModel<K, V> getMap() {
      return (ConcurrentHashMapModel<K, V>) map;
    }

    public @Nullable V getMappedValue() {
      return value;
    }
  }

  @SuppressWarnings("serial")
  private static final class LiveEntry<K, V> extends AbstractMap.SimpleEntry<K, V> {
    private final Map<K, V> map;

    LiveEntry(Map<K, V> map, K key, V value) {
      super(key, value);
      this.map = map;
    }

    @Override
    public V setValue(V value) {
      map.put(getKey(), value);
      return super.setValue(value);
    }
  }
}
