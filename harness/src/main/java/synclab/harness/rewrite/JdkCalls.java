package synclab.harness.rewrite;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;
import synclab.harness.code.ClassIndex;
import synclab.harness.kernel.UnsafeObjects;

/** Knows what a submission's call does to the JDK's objects. */
final class JdkCalls {
  /** How a call uses a receiver that may not be thread-safe. */
  enum Touch {
    NONE,
    WHOLE,
    /** Reads only its size or its keys. */
    STRUCTURE,
    /** Gets or replaces the element that its first argument names. */
    ELEMENT,
    /** Runs the JDK's code on an object of the submission's subclass. */
    INHERITED
  }

  private static final List<String> WRITERS =
      List.of(
          "add", "offer", "poll", "pop", "push", "put", "remove", "retain", "clear", "set", "sort",
          "replace", "compute", "merge", "append", "insert", "delete", "flip", "and", "xor",
          "ensure", "trim");
  private static final Set<String> VIEWS =
      Set.of(
          "iterator",
          "listIterator",
          "descendingIterator",
          "keySet",
          "values",
          "entrySet",
          "subList",
          "subMap",
          "subSet",
          "headMap",
          "headSet",
          "tailMap",
          "tailSet",
          "descendingMap",
          "descendingSet",
          "descendingKeySet",
          "navigableKeySet",
          "reversed");
  private static final Set<String> ARGUMENT_WRITERS =
      Set.of(
          "sort", "shuffle", "reverse", "swap", "fill", "addAll", "rotate", "copy", "replaceAll");
  private static final Set<String> COLLECTIONS =
      Set.of(
          "java/util/Collection",
          "java/util/List",
          "java/util/Set",
          "java/util/Map",
          "java/lang/Iterable");
  private static final Set<String> PRINTERS = Set.of("valueOf", "print", "println", "append");
  private static final Set<String> RECEIVERS =
      Set.of("java/lang/Iterable", "java/lang/StringBuilder", "java/lang/CharSequence");

  private final ClassIndex index;
  private final Models models;

  JdkCalls(ClassIndex index, Models models) {
    this.index = index;
    this.models = models;
  }

  /** Whether the call goes to a JDK class that stays, and so leaves frames that have no shadow. */
  boolean runsInJdk(MethodInsnNode call) {
    boolean anyReceiver =
        call.getOpcode() == Opcodes.INVOKEINTERFACE
            || (call.getOpcode() == Opcodes.INVOKEVIRTUAL && call.owner.equals(Names.OBJECT));
    if (anyReceiver
        || models.isOwnMethod(call)
        || !(Names.isJdk(call.owner) || index.isOwn(call.owner))) {
      return false;
    }
    String base = models.modelledBase(call.owner);
    if (base == null) {
      return true;
    }
    ClassIndex.Member member =
        index.method(models.map(base), call.name, models.mapMethodDesc(call.desc)).orElse(null);
    return member == null || Names.isJdk(member.owner());
  }

  /** The name under which the call counts as a use of a synchronization API. */
  @Nullable String api(MethodInsnNode call) {
    if (call.owner.startsWith(Names.MODELS)) {
      return call.name.startsWith("wait")
          ? "wait"
          : call.name.endsWith("VarHandle")
              ? "java.lang.invoke.VarHandle"
              : call.name.startsWith("synchronized") ? "synchronized" : null;
    }
    boolean names = call.name.equals("<init>") || call.getOpcode() == Opcodes.INVOKESTATIC;
    return names && models.isModelled(call.owner) ? call.owner.replace('/', '.') : null;
  }

  Touch touch(MethodInsnNode call) {
    if (index.isOwn(call.owner) || call.getOpcode() == Opcodes.INVOKESPECIAL) {
      return !models.isOwnMethod(call) && extendsUnsafe(call.owner) ? Touch.INHERITED : Touch.NONE;
    }
    boolean inUtil =
        call.owner.startsWith("java/util/") && call.owner.lastIndexOf('/') == "java/util".length();
    if (models.isModelled(call.owner) || !(inUtil || RECEIVERS.contains(call.owner))) {
      return Touch.NONE;
    }
    if (call.name.equals("size")
        || call.name.equals("isEmpty")
        || call.name.equals("containsKey")) {
      return Touch.STRUCTURE;
    }
    boolean keyed =
        call.name.equals("get")
            || call.name.equals("getOrDefault")
            || call.name.equals("put")
            || (call.name.equals("set") && call.desc.startsWith("(IL"));
    return keyed && !call.desc.startsWith("()") ? Touch.ELEMENT : Touch.WHOLE;
  }

  /** Whether the JDK reads the contents of an argument of this type, rather than just keeps it. */
  boolean looksInside(MethodInsnNode call, Type parameter) {
    if (parameter.getSort() != Type.OBJECT || models.isOwnMethod(call)) {
      return false;
    }
    return COLLECTIONS.contains(parameter.getInternalName())
        || (parameter.getInternalName().equals(Names.OBJECT) && PRINTERS.contains(call.name));
  }

  static boolean changesReceiver(MethodInsnNode call) {
    for (String prefix : WRITERS) {
      if (call.name.startsWith(prefix)) {
        return true;
      }
    }
    return call.name.equals("or") || call.name.equals("reverse");
  }

  static boolean changesFirstArgument(MethodInsnNode call) {
    return call.name.equals("drainTo")
        || (call.owner.contains("/Collections") && ARGUMENT_WRITERS.contains(call.name));
  }

  static boolean returnsView(MethodInsnNode call) {
    return VIEWS.contains(call.name) && call.desc.endsWith(";");
  }

  private boolean extendsUnsafe(String type) {
    for (String supertype : index.supertypes(type)) {
      if (UnsafeObjects.includes(supertype.replace('/', '.'))) {
        return true;
      }
    }
    return false;
  }
}
