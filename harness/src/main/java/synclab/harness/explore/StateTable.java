package synclab.harness.explore;

/** Numbers the hashes of the states seen, in order. It takes 24 bytes a state at most. */
final class StateTable {
  static final int ABSENT = -1;

  private long[] hashes = new long[256];
  private int[] numbers = new int[256];
  private int size;

  int size() {
    return size;
  }

  /** The state's number, or {@link #ABSENT}. No hash is 0. */
  int find(long hash) {
    int slot = slot(hash);
    return hashes[slot] == hash ? numbers[slot] : ABSENT;
  }

  int add(long hash) {
    if (2 * size >= hashes.length) {
      grow();
    }
    put(hash, size);
    return size++;
  }

  private void put(long hash, int number) {
    int slot = slot(hash);
    hashes[slot] = hash;
    numbers[slot] = number;
  }

  private int slot(long hash) {
    int mask = hashes.length - 1;
    int slot = (int) (hash >>> 32) & mask;
    while (hashes[slot] != 0 && hashes[slot] != hash) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldHashes = hashes;
    int[] oldNumbers = numbers;
    hashes = new long[2 * oldHashes.length];
    numbers = new int[hashes.length];
    for (int i = 0; i < oldHashes.length; i++) {
      if (oldHashes[i] != 0) {
        put(oldHashes[i], oldNumbers[i]);
      }
    }
  }
}
