package synclab.harness.kernel;

import java.util.Arrays;

/** A growing table of sites. A submission's have ids from 0 up; trusted code's are negative. */
public final class Sites {
  /** The sites of the models and the problems, which are rewritten once for each JVM. */
  public static final Sites TRUSTED = new Sites();

  private volatile Site[] table = new Site[256];
  private int size;

  /** Adds a site and returns its id. */
  public synchronized int add(Site site) {
    Site[] grown = size < table.length ? table : Arrays.copyOf(table, 2 * size);
    grown[size] = site;
    table = grown;
    return this == TRUSTED ? ~size++ : size++;
  }

  public synchronized int size() {
    return size;
  }

  public Site get(int id) {
    return id < 0 ? TRUSTED.table[~id] : table[id];
  }
}
