package synclab.grader.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns records into bytes and back. The declared types alone decide what is built, so, unlike Java
 * serialization, a message cannot name a class. Both ends run the same jar.
 */
final class Wire {
  private static final ClassValue<Layout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          return Layout.of(type);
        }
      };

  private Wire() {}

  static <T> byte[] encode(Class<T> type, T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      new Out(new DataOutputStream(bytes), new HashMap<>()).write(type, value);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot encode a " + type.getSimpleName(), e);
    }
    return bytes.toByteArray();
  }

  static <T> T decode(Class<T> type, byte[] bytes) throws IOException {
    try {
      return type.cast(
          requireNonNull(new In(ByteBuffer.wrap(bytes), new ArrayList<>()).read(type)));
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw new IOException("a damaged " + type.getSimpleName(), e);
    }
  }

  /** A record's components and constructor, or the records that a sealed interface stands for. */
  private record Layout(
      List<Method> accessors,
      List<Type> types,
      @Nullable Constructor<?> constructor,
      List<Class<?>> variants) {
    static Layout of(Class<?> type) {
      List<Method> accessors = new ArrayList<>();
      List<Type> types = new ArrayList<>();
      if (!type.isRecord()) {
        return new Layout(accessors, types, null, List.of(type.getPermittedSubclasses()));
      }
      List<Class<?>> erased = new ArrayList<>();
      for (RecordComponent component : type.getRecordComponents()) {
        accessors.add(component.getAccessor());
        types.add(component.getGenericType());
        erased.add(component.getType());
      }
      try {
        return new Layout(
            accessors,
            types,
            type.getDeclaredConstructor(erased.toArray(new Class<?>[0])),
            List.of());
      } catch (NoSuchMethodException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private record Out(DataOutputStream out, Map<String, Integer> seen) {
    void write(Type type, @Nullable Object value) throws IOException, ReflectiveOperationException {
      out.writeBoolean(value != null);
      if (value == null) {
        return;
      }
      if (type instanceof ParameterizedType generic) {
        writeCollection(generic.getActualTypeArguments(), value);
      } else if (value instanceof String text) {
        writeText(text);
      } else if (value instanceof Boolean flag) {
        out.writeBoolean(flag);
      } else if (value instanceof Integer number) {
        out.writeInt(number);
      } else if (value instanceof Long number) {
        out.writeLong(number);
      } else if (value instanceof byte[] bytes) {
        out.writeInt(bytes.length);
        out.write(bytes);
      } else if (value instanceof Enum<?> constant) {
        writeText(constant.name());
      } else {
        writeRecord(LAYOUTS.get((Class<?>) type), value);
      }
    }

    private void writeCollection(Type[] elements, Object value)
        throws IOException, ReflectiveOperationException {
      if (value instanceof Map<?, ?> map) {
        out.writeInt(map.size());
        for (Map.Entry<?, ?> entry : map.entrySet()) {
          write(elements[0], entry.getKey());
          write(elements[1], entry.getValue());
        }
      } else {
        Collection<?> items = (Collection<?>) value;
        out.writeInt(items.size());
        for (Object item : items) {
          write(elements[0], item);
        }
      }
    }

    private void writeRecord(Layout layout, Object value)
        throws IOException, ReflectiveOperationException {
      for (int i = 0; i < layout.variants().size(); i++) {
        if (layout.variants().get(i).isInstance(value)) {
          out.writeByte(i);
          write(layout.variants().get(i), value);
        }
      }
      for (int i = 0; i < layout.types().size(); i++) {
        write(layout.types().get(i), layout.accessors().get(i).invoke(value));
      }
    }

    /** A trace repeats the same few texts, so each is sent once and then by its number. */
    private void writeText(String text) throws IOException {
      Integer known = seen.putIfAbsent(text, seen.size());
      out.writeInt(known == null ? -1 : known);
      if (known == null) {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
      }
    }
  }

  private record In(ByteBuffer in, List<String> seen) {
    @Nullable Object read(Type type) throws ReflectiveOperationException {
      if (in.get() == 0) {
        return null;
      }
      if (type instanceof ParameterizedType generic) {
        return readCollection(generic.getRawType(), generic.getActualTypeArguments());
      } else if (type.equals(String.class)) {
        return readText();
      } else if (type.equals(boolean.class) || type.equals(Boolean.class)) {
        return in.get() != 0;
      } else if (type.equals(int.class) || type.equals(Integer.class)) {
        return in.getInt();
      } else if (type.equals(long.class) || type.equals(Long.class)) {
        return in.getLong();
      } else if (type.equals(byte[].class)) {
        return readBytes();
      }
      Class<?> raw = (Class<?>) type;
      return raw.isEnum() ? readConstant(raw) : readRecord(LAYOUTS.get(raw));
    }

    private Object readCollection(Type raw, Type[] elements) throws ReflectiveOperationException {
      int size = readSize();
      if (raw.equals(Map.class)) {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < size; i++) {
          map.put(read(elements[0]), read(elements[1]));
        }
        return Collections.unmodifiableMap(map);
      }
      List<Object> items = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        items.add(read(elements[0]));
      }
      return raw.equals(Set.class)
          ? Collections.unmodifiableSet(new LinkedHashSet<>(items))
          : Collections.unmodifiableList(items);
    }

    private Object readConstant(Class<?> type) {
      String name = readText();
      for (Object constant : type.getEnumConstants()) {
        if (((Enum<?>) constant).name().equals(name)) {
          return constant;
        }
      }
      throw new IllegalArgumentException(name);
    }

    private @Nullable Object readRecord(Layout layout) throws ReflectiveOperationException {
      Constructor<?> constructor = layout.constructor();
      if (constructor == null) {
        return read(layout.variants().get(in.get()));
      }
      @Nullable Object[] values = new Object[layout.types().size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = read(layout.types().get(i));
      }
      return constructor.newInstance(values);
    }

    private String readText() {
      int known = in.getInt();
      if (known >= 0) {
        return seen.get(known);
      }
      String text = new String(readBytes(), UTF_8);
      seen.add(text);
      return text;
    }

    private byte[] readBytes() {
      byte[] bytes = new byte[readSize()];
      in.get(bytes);
      return bytes;
    }

    private int readSize() {
      int size = in.getInt();
      return Objects.checkIndex(size, in.remaining() + 1);
    }
  }
}
