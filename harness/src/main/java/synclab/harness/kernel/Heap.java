package synclab.harness.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kernel's side tables for one run: each object's {@link Meta}, and the roots of the state. */
final class Heap {
  private final IdentityList foreign = new IdentityList();
  private Meta[] foreignMetas = new Meta[4];
  int metaCount;

  /** The holder of each class's static fields, once the class is initialised. */
  final @Nullable Object[] statics;

  /** The adapters, and the objects with an identity hash, in the order in which they got it. */
  final List<Object> roots = new ArrayList<>(2);

  Heap(Program program) {
    statics = new Object[program.staticHolders()];
  }

  Meta meta(Object object) {
    if (object instanceof Managed managed) {
      Meta meta = managed.meta;
      if (meta == null) {
        meta = new Meta(object, metaCount++);
        managed.meta = meta;
      }
      return meta;
    }
    int at = foreign.indexOf(object);
    if (at < 0) {
      at = foreign.add(object);
      if (at == foreignMetas.length) {
        foreignMetas = Arrays.copyOf(foreignMetas, 2 * at);
      }
      foreignMetas[at] = new Meta(object, metaCount++);
    }
    return foreignMetas[at];
  }

  /** Numbers objects from 1, in the order in which they are asked about. */
  int identity(Object object) {
    Meta meta = meta(object);
    if (meta.identity == 0) {
      roots.add(object);
      meta.identity = roots.size();
    }
    return meta.identity;
  }
}
