package synclab.harness.model.concurrent;

import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentNavigableMap;
import org.jspecify.annotations.Nullable;

/** The keys of a skip-list map. */
public class SortedKeys<K, V> extends MapViews.Keys<K, V> implements NavigableSet<K> {
  SortedKeys(ConcurrentNavigableMap<K, V> map, @Nullable V value) {
    super((ConcurrentSkipListMapModel<K, V>) map, value);
  }

  @Override
  public @Nullable Comparator<? super K> comparator() {
    return sorted().comparator();
  }

  @Override
  public K first() {
    return sorted().firstKey();
  }

  @Override
  public @Nullable K pollFirst() {
    return ConcurrentSkipListMapModel.keyOf(sorted().pollFirstEntry());
  }

  @Override
  public K last() {
    return sorted().lastKey();
  }

  @Override
  public @Nullable K pollLast() {
    return ConcurrentSkipListMapModel.keyOf(sorted().pollLastEntry());
  }

  @Override
  public @Nullable K lower(K key) {
    return sorted().lowerKey(key);
  }

  @Override
  public @Nullable K floor(K key) {
    return sorted().floorKey(key);
  }

  @Override
  public @Nullable K ceiling(K key) {
    return sorted().ceilingKey(key);
  }

  @Override
  public @Nullable K higher(K key) {
    return sorted().higherKey(key);
  }

  @Override
  public NavigableSet<K> subSet(K from, boolean fromInclusive, K to, boolean toInclusive) {
    return new SortedKeys<>(sorted().subMap(from, fromInclusive, to, toInclusive), value);
  }

  @Override
  public NavigableSet<K> subSet(K from, K to) {
    return subSet(from, true, to, false);
  }

  @Override
  public NavigableSet<K> headSet(K to, boolean inclusive) {
    return new SortedKeys<>(sorted().headMap(to, inclusive), value);
  }

  @Override
  public NavigableSet<K> headSet(K to) {
    return headSet(to, false);
  }

  @Override
  public NavigableSet<K> tailSet(K from, boolean inclusive) {
    return new SortedKeys<>(sorted().tailMap(from, inclusive), value);
  }

  @Override
  public NavigableSet<K> tailSet(K from) {
    return tailSet(from, true);
  }

  @Override
  public NavigableSet<K> descendingSet() {
    return new SortedKeys<>(sorted().descendingMap(), value);
  }

  @Override
  public Iterator<K> descendingIterator() {
    return descendingSet().iterator();
  }

  @Override
  public Spliterator<K> spliterator() {
    return snapshot().spliterator();
  }

  private ConcurrentSkipListMapModel<K, V> sorted() {
    return (ConcurrentSkipListMapModel<K, V>) map;
  }
}
