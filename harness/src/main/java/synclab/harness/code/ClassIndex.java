package synclab.harness.code;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/**
 * The hierarchy of a submission's classes and of those that they name, without loading the
 * submission. All names are internal ones ({@code java/lang/Object}). Safe for several threads.
 */
public final class ClassIndex {
  static final String OBJECT = "java/lang/Object";

  private final Map<String, Entry> own = new TreeMap<>();
  private final Map<String, Optional<Entry>> foreign = new ConcurrentHashMap<>();

  /** A field, method or constructor; {@code owner} is the class that declares it. */
  public record Member(String owner, String name, String descriptor, int access) {
    /** Whether it has one of these {@code Opcodes.ACC_} flags. */
    public boolean is(int flags) {
      return (access & flags) != 0;
    }
  }

  private record Entry(
      int access,
      @Nullable String superName,
      List<String> interfaces,
      List<Member> fields,
      List<Member> methods) {}

  /** Indexes class files, given by binary name. */
  public ClassIndex(Map<String, byte[]> classes) {
    for (byte[] bytes : classes.values()) {
      ClassNode node = ClassFiles.outline(bytes);
      own.put(
          node.name,
          new Entry(
              node.access,
              node.superName,
              node.interfaces,
              node.fields.stream()
                  .map(f -> new Member(node.name, f.name, f.desc, f.access))
                  .toList(),
              node.methods.stream()
                  .map(m -> new Member(node.name, m.name, m.desc, m.access))
                  .toList()));
    }
  }

  /** Whether the class is one of the submission's. */
  public boolean isOwn(String type) {
    return own.containsKey(type);
  }

  public boolean isInterface(String type) {
    return entry(type).filter(e -> (e.access & Opcodes.ACC_INTERFACE) != 0).isPresent();
  }

  /** The direct superclass; empty for {@code Object} and for a class that does not exist. */
  public Optional<String> superclass(String type) {
    return entry(type).map(Entry::superName);
  }

  /** The type itself, then its superclasses from the nearest, then all of its interfaces. */
  public List<String> supertypes(String type) {
    List<String> all = new ArrayList<>();
    for (String next = type;
        next != null && !all.contains(next);
        next = superclass(next).orElse(null)) {
      all.add(next);
    }
    for (int i = 0; i < all.size(); i++) {
      for (String face : entry(all.get(i)).map(Entry::interfaces).orElse(List.of())) {
        if (!all.contains(face)) {
          all.add(face);
        }
      }
    }
    return all;
  }

  /** Whether {@code type} is, extends or implements {@code supertype}. */
  public boolean isSubtype(String type, String supertype) {
    return supertype.equals(OBJECT) || supertypes(type).contains(supertype);
  }

  /** The nearest class that both extend, as {@link ClassWriter} needs it for frames. */
  public String commonSuperclass(String first, String second) {
    return supertypes(first).stream()
        .filter(type -> !isInterface(type) && isSubtype(second, type))
        .findFirst()
        .orElse(OBJECT);
  }

  /** The field that an instruction naming {@code owner} reaches. */
  public Optional<Member> field(String owner, String name, String descriptor) {
    return entry(owner)
        .flatMap(
            entry ->
                declared(entry.fields, name, descriptor)
                    .or(
                        () ->
                            Stream.concat(
                                    entry.interfaces.stream(), Stream.ofNullable(entry.superName))
                                .flatMap(parent -> field(parent, name, descriptor).stream())
                                .findFirst()));
  }

  /** The method or constructor that a call naming {@code owner} resolves to, before overriding. */
  public Optional<Member> method(String owner, String name, String descriptor) {
    Member best = null;
    for (String type : name.equals("<init>") ? List.of(owner) : supertypes(owner)) {
      Member member = declared(declaredMethods(type), name, descriptor).orElse(null);
      if (member == null) {
        continue;
      }
      if (type.equals(owner) || !isInterface(type)) {
        return Optional.of(member);
      }
      boolean inherited = !member.is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE);
      if (inherited && (best == null || isSubtype(type, best.owner))) {
        best = member;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The methods and constructors that the class itself declares. */
  public List<Member> declaredMethods(String type) {
    return entry(type).map(Entry::methods).orElse(List.of());
  }

  Set<String> ownClasses() {
    return own.keySet();
  }

  private static Optional<Member> declared(List<Member> members, String name, String descriptor) {
    return members.stream()
        .filter(m -> m.name.equals(name) && m.descriptor.equals(descriptor))
        .findFirst();
  }

  private Optional<Entry> entry(String type) {
    Entry entry = own.get(type);
    return entry != null ? Optional.of(entry) : foreign.computeIfAbsent(type, ClassIndex::reflect);
  }

  private static Optional<Entry> reflect(String name) {
    if (name.startsWith("[")) {
      return Optional.of(
          new Entry(
              Opcodes.ACC_FINAL,
              OBJECT,
              List.of("java/lang/Cloneable", "java/io/Serializable"),
              List.of(),
              List.of()));
    }
    try {
      Class<?> type =
          Class.forName(name.replace('/', '.'), false, ClassIndex.class.getClassLoader());
      List<Member> methods = new ArrayList<>();
      for (Method m : type.getDeclaredMethods()) {
        methods.add(new Member(name, m.getName(), Type.getMethodDescriptor(m), m.getModifiers()));
      }
      for (Constructor<?> c : type.getDeclaredConstructors()) {
        methods.add(new Member(name, "<init>", Type.getConstructorDescriptor(c), c.getModifiers()));
      }
      methods.sort(Comparator.comparing(Member::name).thenComparing(Member::descriptor));
      List<Member> fields =
          Stream.of(type.getDeclaredFields())
              .map(
                  f ->
                      new Member(
                          name, f.getName(), Type.getDescriptor(f.getType()), f.getModifiers()))
              .toList();
      Class<?> parent = type.isInterface() ? Object.class : type.getSuperclass();
      return Optional.of(
          new Entry(
              type.getModifiers(),
              parent == null ? null : Type.getInternalName(parent),
              Stream.of(type.getInterfaces()).map(Type::getInternalName).toList(),
              fields,
              List.copyOf(methods)));
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }
}
