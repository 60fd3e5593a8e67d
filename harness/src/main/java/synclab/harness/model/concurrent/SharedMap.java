package synclab.harness.model.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;

/**
 * A concurrent map over one of the JDK's plain ones. A call on one key is one operation, and is
 * ordered only after the changes to keys of the same stripe.
 */
public abstract class SharedMap<K, V> extends Managed implements ConcurrentMap<K, V> {
  private static final int STRIPES = 16;

  final Map<K, V> entries;
  final Core core;

  /** What a map shares with its views. It is the wait of every operation. */
  static final class Core extends Managed implements Wait {
    /** The map that a trace names. */
    @Nullable Object map;

    /**
     * Whether the submission's {@code equals} or comparator is running, which may switch threads.
     */
    boolean searching;

    final transient @Nullable Managed[] stripes = new Managed[STRIPES];

    @Override
    public boolean ready() {
      return !searching;
    }
  }

  SharedMap(Map<K, V> entries, Core core) {
    this.entries = entries;
    this.core = core;
    if (core.map == null) {
      core.map = this;
    }
  }

  abstract int hash(Object key);

  /** Replaces the key's value, or null, by the function's result, or null. */
  abstract @Nullable V remap(K key, Function<@Nullable V, ? extends @Nullable V> function);

  /** An entry as an iterator shows it. */
  abstract Map.Entry<K, V> entry(K key, V value);

  /** What a change to a key of this hash has to wait for. */
  Wait turn(int hash) {
    return core;
  }

  final Object subject() {
    return Objects.requireNonNull(core.map);
  }

  final Managed stripe(int hash) {
    int at = hash & (STRIPES - 1);
    Managed stripe = core.stripes[at];
    if (stripe == null) {
      stripe = new Managed();
      core.stripes[at] = stripe;
    }
    return stripe;
  }

  /** The operation that looks at all keys. */
  final void survey() {
    Sync.block(subject(), core, 0, 0);
    Sync.acquire(core);
    Sync.describe(subject(), "looks through {}");
  }

  /** The operation that begins a change; returns the key's value. */
  @Nullable V enter(Object key, int hash) {
    Sync.block(subject(), turn(hash), 0, 0);
    return lookUp(key, hash);
  }

  /** Describes an operation that changed nothing. */
  private @Nullable V found(Object key, @Nullable V value) {
    Sync.describe(
        subject(), value == null ? "finds no key {v} in {}" : "finds the key {v} in {}", key);
    return value;
  }

  private @Nullable V lookUp(Object key, int hash) {
    Sync.acquire(stripe(hash));
    core.searching = true;
    try {
      return entries.get(key);
    } finally {
      core.searching = false;
    }
  }

  @SuppressWarnings("unchecked")
  final void store(Object key, int hash, @Nullable V value) {
    core.searching = true;
    try {
      if (value == null) {
        entries.remove(key);
      } else {
        entries.put((K) key, value);
      }
    } finally {
      core.searching = false;
    }
    Sync.release(stripe(hash));
    Sync.release(core);
    Sync.describe(
        subject(), value == null ? "removes the key {v} from {}" : "stores the key {v} in {}", key);
  }

  /**
   * One operation: stores {@code next}, or removes the key for null, if it holds {@code expected}.
   */
  final boolean swap(Object key, @Nullable Object expected, @Nullable V next) {
    int hash = hash(key);
    boolean matches = Objects.equals(expected, enter(key, hash));
    if (matches) {
      store(key, hash, next);
    } else {
      Sync.describe(subject(), "finds another value for the key {v} in {}", key);
    }
    return matches;
  }

  final List<Map.Entry<K, V>> snapshot() {
    survey();
    List<Map.Entry<K, V>> copy = new ArrayList<>();
    for (Map.Entry<K, V> entry : entries.entrySet()) {
      copy.add(entry(entry.getKey(), entry.getValue()));
    }
    return copy;
  }

  @Override
  public @Nullable V get(Object key) {
    int hash = hash(key);
    Sync.block(subject(), core, 0, 0);
    return found(key, lookUp(key, hash));
  }

  @Override
  public V getOrDefault(Object key, V fallback) {
    V value = get(key);
    return value == null ? fallback : value;
  }

  @Override
  public boolean containsKey(Object key) {
    return get(key) != null;
  }

  @Override
  public boolean containsValue(Object value) {
    return values().contains(Objects.requireNonNull(value));
  }

  @Override
  public int size() {
    survey();
    Sync.describe(subject(), "sees {v} keys in {}", entries.size());
    return entries.size();
  }

  @Override
  public boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public @Nullable V put(K key, V value) {
    Objects.requireNonNull(value);
    int hash = hash(key);
    V old = enter(key, hash);
    store(key, hash, value);
    return old;
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    Objects.requireNonNull(value);
    int hash = hash(key);
    V old = enter(key, hash);
    if (old == null) {
      store(key, hash, value);
      return old;
    }
    return found(key, old);
  }

  @Override
  public @Nullable V replace(K key, V value) {
    return replacePresent(key, Objects.requireNonNull(value));
  }

  @Override
  public boolean replace(K key, V expected, V next) {
    return swap(key, Objects.requireNonNull(expected), Objects.requireNonNull(next));
  }

  @Override
  public @Nullable V remove(Object key) {
    return replacePresent(key, null);
  }

  @Override
  public boolean remove(Object key, @Nullable Object value) {
    Objects.requireNonNull(key);
    return value != null && swap(key, value, null);
  }

  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    Objects.requireNonNull(function);
    V present = get(key);
    return present != null ? present : remap(key, old -> old != null ? old : function.apply(key));
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends V> function) {
    Objects.requireNonNull(function);
    return remap(key, old -> old == null ? null : function.apply(key, old));
  }

  @Override
  public @Nullable V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    Objects.requireNonNull(function);
    return remap(key, old -> function.apply(key, old));
  }

  @Override
  public @Nullable V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    Objects.requireNonNull(value);
    Objects.requireNonNull(function);
    return remap(key, old -> old == null ? value : function.apply(old, value));
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> others) {
    Sync.touch(Objects.requireNonNull(others), false);
    for (Map.Entry<? extends K, ? extends V> entry : others.entrySet()) {
      put(entry.getKey(), entry.getValue());
    }
  }

  @Override
  public void clear() {
    for (Map.Entry<K, V> entry : snapshot()) {
      replacePresent(entry.getKey(), null);
    }
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    Objects.requireNonNull(action);
    List<Map.Entry<K, V>> all = snapshot();
    for (int i = 0; i < all.size(); i++) {
      action.accept(all.get(i).getKey(), all.get(i).getValue());
    }
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    Objects.requireNonNull(function);
    for (Map.Entry<K, V> entry : snapshot()) {
      K key = entry.getKey();
      V old = entry.getValue();
      while (old != null && !replace(key, old, function.apply(key, old))) {
        old = get(key);
      }
    }
  }

  @Override
  public Collection<V> values() {
    return new MapViews.Values<>(this);
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new MapViews.Entries<>(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this || (other instanceof Map<?, ?> map && entrySet().equals(map.entrySet()));
  }

  @Override
  public int hashCode() {
    return entrySet().hashCode();
  }

  @Override
  public String toString() {
    String list = snapshot().toString();
    return "{" + list.substring(1, list.length() - 1) + "}";
  }

  private @Nullable V replacePresent(Object key, @Nullable V value) {
    int hash = hash(key);
    V old = enter(key, hash);
    if (old != null) {
      store(key, hash, value);
      return old;
    }
    return found(key, old);
  }
}
