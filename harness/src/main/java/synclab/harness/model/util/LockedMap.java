package synclab.harness.model.util;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;

/** A plain map behind a monitor. */
public class LockedMap<K, V> extends Managed implements Map<K, V> {
  private final Map<K, V> entries;

  LockedMap(Map<K, V> entries) {
    this.entries = Objects.requireNonNull(entries);
  }

  /** Lets a subclass refuse null. */
  <T> T checked(T keyOrValue) {
    return keyOrValue;
  }

  @Override
  public synchronized int size() {
    return read().size();
  }

  @Override
  public synchronized boolean isEmpty() {
    return read().isEmpty();
  }

  @Override
  public synchronized boolean containsKey(Object key) {
    return read().containsKey(checked(key));
  }

  @Override
  public synchronized boolean containsValue(Object value) {
    return read().containsValue(checked(value));
  }

  @Override
  public synchronized @Nullable V get(Object key) {
    return read().get(checked(key));
  }

  @Override
  public synchronized V getOrDefault(Object key, V fallback) {
    return read().getOrDefault(checked(key), fallback);
  }

  @Override
  public synchronized @Nullable V put(K key, V value) {
    return write().put(checked(key), checked(value));
  }

  @Override
  public synchronized @Nullable V putIfAbsent(K key, V value) {
    return write().putIfAbsent(checked(key), checked(value));
  }

  @Override
  public synchronized void putAll(Map<? extends K, ? extends V> others) {
    write().putAll(LockedCollection.argument(others));
  }

  @Override
  public synchronized @Nullable V remove(Object key) {
    return write().remove(checked(key));
  }

  @Override
  public synchronized boolean remove(Object key, Object value) {
    return write().remove(checked(key), checked(value));
  }

  @Override
  public synchronized @Nullable V replace(K key, V value) {
    return write().replace(checked(key), checked(value));
  }

  @Override
  public synchronized boolean replace(K key, V expected, V next) {
    return write().replace(checked(key), checked(expected), checked(next));
  }

  @Override
  public synchronized void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    write().replaceAll(function);
  }

  @Override
  public synchronized V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    return write().computeIfAbsent(checked(key), function);
  }

  @Override
  public synchronized V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends V> function) {
    return write().computeIfPresent(checked(key), function);
  }

  @Override
  public synchronized V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    return write().compute(checked(key), function);
  }

  @Override
  public synchronized V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    return write().merge(checked(key), value, function);
  }

  @Override
  public synchronized void forEach(BiConsumer<? super K, ? super V> action) {
    read().forEach(action);
  }

  @Override
  public synchronized void clear() {
    write().clear();
  }

  @Override
  public synchronized String toString() {
    return read().toString();
  }

  @Override
  public synchronized boolean equals(@Nullable Object other) {
    return other == this || read().equals(other);
  }

  @Override
  public synchronized int hashCode() {
    return read().hashCode();
  }

  @Override
  public Set<K> keySet() {
    return new LockedSet<>(view(entries.keySet()), this);
  }

  @Override
  public Collection<V> values() {
    return new LockedCollection<>(view(entries.values()), this);
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new LockedSet<>(view(entries.entrySet()), this);
  }

  private Map<K, V> read() {
    Sync.touch(entries, false);
    return entries;
  }

  private Map<K, V> write() {
    Sync.touch(entries, true);
    return entries;
  }

  private <T> T view(T view) {
    Sync.alias(view, entries);
    return view;
  }
}
