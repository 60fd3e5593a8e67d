package synclab.harness.kernel;

import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Hashes a graph of objects by its shape. Objects are numbered as they are met, breadth first, so
 * two graphs that differ only in addresses hash alike.
 */
@SuppressWarnings("EnumOrdinal") // An ordinal only has to tell constants apart within one JVM.
final class HeapWalk {
  private static final int CACHE_MASK = 255;
  private static final long NULL = 0x5bd1e995;

  private final RawFields raw = RawFields.INSTANCE;
  private final @Nullable Layout[] layouts = new Layout[CACHE_MASK + 1];
  private final IdentityList foreign = new IdentityList();
  private final IntList foreignNumbers = new IntList();
  private Object[] met = new Object[64];
  private int metCount;
  private int expanded;
  private int visit;
  private boolean exact;

  long hash;

  /** How many values were mixed in beyond the objects' own fields. */
  int elements;

  /** Whether something could not be read, and whether an iterator was met. */
  boolean hidden;

  boolean sawCursor;

  void begin(boolean exactCollections) {
    visit++;
    metCount = 0;
    expanded = 0;
    hash = 0;
    elements = 0;
    hidden = false;
    sawCursor = false;
    exact = exactCollections;
    foreign.clear();
    foreignNumbers.clear();
  }

  int size() {
    return metCount + elements;
  }

  void mix(long value) {
    hash = StateHasher.combine(hash, value);
  }

  Layout layout(Object object) {
    Class<?> type = object.getClass();
    int slot = System.identityHashCode(type) & CACHE_MASK;
    Layout layout = layouts[slot];
    if (layout == null || layout.type != type) {
      layout = Layout.of(type);
      layouts[slot] = layout;
    }
    return layout;
  }

  /** The number that the object has got, or -1. */
  int numberOf(Object object) {
    if (object instanceof Managed managed) {
      return managed.visit == visit ? managed.number : -1;
    }
    int at = foreign.indexOf(object);
    return at < 0 ? -1 : foreignNumbers.get(at);
  }

  void reference(@Nullable Object object) {
    if (object == null) {
      mix(NULL);
    } else if (object instanceof Managed managed) {
      if (managed.visit != visit) {
        managed.visit = visit;
        managed.number = meet(managed);
      }
      mix(managed.number);
    } else {
      Layout layout = layout(object);
      switch (layout.kind) {
        case VALUE -> mix(layout.id + value(object));
        case LEAF -> mix(layout.id);
        case INLINE -> fields(object, layout);
        default -> {
          int number = numberOf(object);
          if (number < 0) {
            number = meet(object);
            foreign.add(object);
            foreignNumbers.add(number);
          }
          mix(number);
        }
      }
    }
  }

  /** Expands the objects met so far, up to the next strand, which is the caller's to expand. */
  @Nullable Strand drain() {
    while (expanded < metCount) {
      Object object = met[expanded++];
      Layout layout = layout(object);
      switch (layout.kind) {
        case STRAND -> {
          return (Strand) object;
        }
        case ARRAY -> array(object, layout);
        case SEQUENCE -> sequence((Collection<?>) object, layout);
        case HIDDEN -> hidden = true;
        default -> fields(object, layout);
      }
    }
    return null;
  }

  /** A rough hash of an object that gives no numbers away. It serves to sort alike strands. */
  long peek(@Nullable Object object, int depth) {
    if (object == null) {
      return NULL;
    }
    if (object instanceof Managed managed && managed.visit == visit) {
      return managed.number;
    }
    Layout layout = layout(object);
    if (layout.kind == Layout.Kind.VALUE) {
      return layout.id + value(object);
    }
    int number =
        layout.kind == Layout.Kind.INLINE || object instanceof Managed ? -1 : numberOf(object);
    if (number >= 0) {
      return number;
    }
    long key = layout.id;
    int left =
        layout.transparent && (layout.kind == Layout.Kind.INLINE || object instanceof Callback)
            ? depth
            : depth - 1;
    if (left >= 0 && layout.kind != Layout.Kind.SEQUENCE) {
      for (long packed : layout.essential.primitives) {
        key = StateHasher.combine(key, primitive(object, packed));
      }
      for (long offset : layout.essential.references) {
        key = StateHasher.combine(key, peek(raw.getReference(object, offset), left));
      }
    }
    return key;
  }

  private int meet(Object object) {
    if (metCount == met.length) {
      met = Arrays.copyOf(met, 2 * metCount);
    }
    met[metCount] = object;
    return metCount++;
  }

  private void fields(Object object, Layout layout) {
    Layout.Offsets offsets = exact ? layout.exact : layout.essential;
    sawCursor |= layout.cursor;
    mix(object instanceof Enum<?> constant ? layout.id + constant.ordinal() : layout.id);
    for (long packed : offsets.primitives) {
      mix(primitive(object, packed));
    }
    for (long offset : offsets.references) {
      reference(raw.getReference(object, offset));
    }
  }

  private long primitive(Object object, long packed) {
    long offset = packed >> 4;
    return switch ((int) packed & 15) {
      case 4 -> raw.getInt(object, offset);
      case 1 -> raw.getByte(object, offset);
      case 8 -> raw.getLong(object, offset);
      default -> raw.getShort(object, offset);
    };
  }

  private void sequence(Collection<?> collection, Layout layout) {
    if (exact) {
      fields(collection, layout);
      return;
    }
    mix(layout.id + collection.size());
    if (!collection.isEmpty()) {
      elements += collection.size();
      for (Object element : collection) {
        reference(element);
      }
    }
  }

  private void array(Object array, Layout layout) {
    int length = java.lang.reflect.Array.getLength(array);
    elements += length;
    mix(layout.id + length);
    if (array instanceof Object[] references) {
      for (Object element : references) {
        reference(element);
      }
    } else if (array instanceof int[] ints) {
      for (int element : ints) {
        mix(element);
      }
    } else if (array instanceof boolean[] flags) {
      for (boolean element : flags) {
        mix(element ? 1 : 0);
      }
    } else if (array instanceof long[] longs) {
      for (long element : longs) {
        mix(element);
      }
    } else {
      for (int i = 0; i < length; i++) {
        mix(Double.doubleToRawLongBits(java.lang.reflect.Array.getDouble(array, i)));
      }
    }
  }

  private static long value(Object object) {
    if (object instanceof Integer number) {
      return number;
    }
    if (object instanceof Enum<?> constant) {
      return constant.ordinal();
    }
    if (object instanceof String text) {
      long hash = text.length();
      for (int i = 0; i < text.length(); i++) {
        hash = StateHasher.combine(hash, text.charAt(i));
      }
      return hash;
    }
    if (object instanceof Double real) {
      return Double.doubleToRawLongBits(real);
    }
    if (object instanceof Class<?> type) {
      return Layout.of(type).id;
    }
    return object instanceof Long number ? number : object.hashCode();
  }
}
