package synclab.benchmarks.peers;

import synclab.harness.code.Adapter;

/** An adapter that {@link Weaver} has changed. Public, as adapters lie in other packages. */
public interface Woven extends Adapter {
  /** A new adapter of this class. It spares the peers reflection, which they cannot follow. */
  Woven another(Books books);
}
