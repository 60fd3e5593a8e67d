package synclab.harness.kernel;

import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@code Object} under the submission's classes and the models. It gives the kernel
 * room in each object, and a hash code that repeats. An instance belongs to one run.
 */
public class Managed {
  transient @Nullable Meta meta;

  /** The hash of the state that last reached this object, and the number that it gave it. */
  transient int visit;

  transient int number;

  public Managed() {}

  @Override
  public int hashCode() {
    return Sync.identityHash(this);
  }

  @Override
  protected Object clone() throws CloneNotSupportedException {
    Managed copy = (Managed) super.clone();
    copy.meta = null;
    return copy;
  }
}
