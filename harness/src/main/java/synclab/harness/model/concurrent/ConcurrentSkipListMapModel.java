package synclab.harness.model.concurrent;

import java.util.AbstractMap;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * {@link java.util.concurrent.ConcurrentSkipListMap}. A function that computes a value is not
 * atomic: under contention it runs again.
 */
public class ConcurrentSkipListMapModel<K, V> extends SharedMap<K, V>
    implements ConcurrentNavigableMap<K, V> {
  public ConcurrentSkipListMapModel() {
    this((Comparator<? super K>) null);
  }

  public ConcurrentSkipListMapModel(@Nullable Comparator<? super K> order) {
    this(new TreeMap<>(order), new Core());
  }

  @SuppressWarnings("this-escape")
  public ConcurrentSkipListMapModel(Map<? extends K, ? extends V> initial) {
    this();
    super.putAll(initial);
  }

  @SuppressWarnings("this-escape")
  public ConcurrentSkipListMapModel(SortedMap<K, ? extends V> initial) {
    this(initial.comparator());
    super.putAll(initial);
  }

  private ConcurrentSkipListMapModel(NavigableMap<K, V> tree, Core core) {
    super(tree, core);
  }

  @Override
  public @Nullable Comparator<? super K> comparator() {
    return tree().comparator();
  }

  @Override
  public Map.@Nullable Entry<K, V> firstEntry() {
    return find(tree -> tree.firstEntry());
  }

  @Override
  public K firstKey() {
    return QueueBase.present(keyOf(firstEntry()));
  }

  @Override
  public Map.@Nullable Entry<K, V> pollFirstEntry() {
    return removed(firstEntry());
  }

  @Override
  public Map.@Nullable Entry<K, V> lastEntry() {
    return find(tree -> tree.lastEntry());
  }

  @Override
  public K lastKey() {
    return QueueBase.present(keyOf(lastEntry()));
  }

  @Override
  public Map.@Nullable Entry<K, V> pollLastEntry() {
    return removed(lastEntry());
  }

  @Override
  public Map.@Nullable Entry<K, V> lowerEntry(K key) {
    Objects.requireNonNull(key);
    return find(tree -> tree.lowerEntry(key));
  }

  @Override
  public @Nullable K lowerKey(K key) {
    return keyOf(lowerEntry(key));
  }

  @Override
  public Map.@Nullable Entry<K, V> floorEntry(K key) {
    Objects.requireNonNull(key);
    return find(tree -> tree.floorEntry(key));
  }

  @Override
  public @Nullable K floorKey(K key) {
    return keyOf(floorEntry(key));
  }

  @Override
  public Map.@Nullable Entry<K, V> ceilingEntry(K key) {
    Objects.requireNonNull(key);
    return find(tree -> tree.ceilingEntry(key));
  }

  @Override
  public @Nullable K ceilingKey(K key) {
    return keyOf(ceilingEntry(key));
  }

  @Override
  public Map.@Nullable Entry<K, V> higherEntry(K key) {
    Objects.requireNonNull(key);
    return find(tree -> tree.higherEntry(key));
  }

  @Override
  public @Nullable K higherKey(K key) {
    return keyOf(higherEntry(key));
  }

  @Override
  public ConcurrentNavigableMap<K, V> subMap(
      K from, boolean fromInclusive, K to, boolean toInclusive) {
    return new ConcurrentSkipListMapModel<>(
        tree().subMap(from, fromInclusive, to, toInclusive), core);
  }

  @Override
  public ConcurrentNavigableMap<K, V> subMap(K from, K to) {
    return subMap(from, true, to, false);
  }

  @Override
  public ConcurrentNavigableMap<K, V> headMap(K to, boolean inclusive) {
    return new ConcurrentSkipListMapModel<>(tree().headMap(to, inclusive), core);
  }

  @Override
  public ConcurrentNavigableMap<K, V> headMap(K to) {
    return headMap(to, false);
  }

  @Override
  public ConcurrentNavigableMap<K, V> tailMap(K from, boolean inclusive) {
    return new ConcurrentSkipListMapModel<>(tree().tailMap(from, inclusive), core);
  }

  @Override
  public ConcurrentNavigableMap<K, V> tailMap(K from) {
    return tailMap(from, true);
  }

  @Override
  public ConcurrentNavigableMap<K, V> descendingMap() {
    return new ConcurrentSkipListMapModel<>(tree().descendingMap(), core);
  }

  @Override
  public NavigableSet<K> keySet() {
    return navigableKeySet();
  }

  @Override
  public NavigableSet<K> navigableKeySet() {
    return new SortedKeys<>(this, null);
  }

  @Override
  public NavigableSet<K> descendingKeySet() {
    return descendingMap().navigableKeySet();
  }

  /** Equal keys need not have equal hash codes here, so all keys share one stripe. */
  @Override
  final int hash(Object key) {
    Objects.requireNonNull(key);
    return 0;
  }

  @Override
  final @Nullable V remap(K key, Function<@Nullable V, ? extends @Nullable V> function) {
    while (true) {
      V old = get(key);
      V next = function.apply(old);
      if (next == old || swap(key, old, next)) {
        return next;
      }
    }
  }

  @Override
  final Map.Entry<K, V> entry(K key, V value) {
    return new AbstractMap.SimpleImmutableEntry<>(key, value);
  }

  static <K> @Nullable K keyOf(Map.@Nullable Entry<K, ?> entry) {
    return entry == null ? null : entry.getKey();
  }

  private NavigableMap<K, V> tree() {
    return (NavigableMap<K, V>) entries;
  }

  private Map.@Nullable Entry<K, V> find(
      Function<NavigableMap<K, V>, Map.@Nullable Entry<K, V>> search) {
    survey();
    core.searching = true;
    try {
      return search.apply(tree());
    } finally {
      core.searching = false;
    }
  }

  private Map.@Nullable Entry<K, V> removed(Map.@Nullable Entry<K, V> entry) {
    if (entry != null) {
      store(entry.getKey(), 0, null);
    }
    return entry;
  }
}
