package synclab.harness.rewrite;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.MethodInsnNode;
import synclab.harness.code.ClassIndex;
import synclab.harness.code.ClassIndex.Member;

/**
 * Finds the stand-ins for the JDK's classes and members, by the names that the models' package
 * gives.
 */
final class Models extends Remapper {
  private static final Map<String, Boolean> EXISTS = new ConcurrentHashMap<>();

  private final ClassIndex index;
  private final Map<String, String> mapped = new HashMap<>();

  Models(ClassIndex index) {
    super(Opcodes.ASM9);
    this.index = index;
  }

  @Override
  public String map(String type) {
    if (!type.startsWith("java/")) {
      return type;
    }
    String known = mapped.get(type);
    if (known == null) {
      String simple = type.substring(type.lastIndexOf('/') + 1);
      int nested = simple.contains("$") ? simple.indexOf('$') : simple.length();
      String model =
          packageFor(type) + simple.substring(0, nested) + "Model" + simple.substring(nested);
      known = exists(model) ? model : type;
      mapped.put(type, known);
    }
    return known;
  }

  boolean isModelled(String type) {
    return !map(type).equals(type);
  }

  /** Whether the call resolves to a method that the submission declares. */
  boolean isOwnMethod(MethodInsnNode call) {
    return index.isOwn(call.owner) && index.isOwn(declaringClass(call));
  }

  String declaringClass(MethodInsnNode call) {
    Member member = index.method(call.owner, call.name, call.desc).orElse(null);
    return member == null ? call.owner : member.owner();
  }

  /** The modelled class that {@code type} is or extends, if any. */
  @Nullable String modelledBase(String type) {
    if (!index.isOwn(type)) {
      return isModelled(type) ? type : null;
    }
    for (String supertype : index.supertypes(type)) {
      if (!index.isInterface(supertype) && isModelled(supertype)) {
        return supertype;
      }
    }
    return null;
  }

  /** A call of the method that takes over a member of {@code owner}, if there is one. */
  @Nullable MethodInsnNode takeOver(String owner, String name, String descriptor) {
    if (!owner.startsWith("java/")) {
      return null;
    }
    String calls =
        packageFor(owner)
            + owner.substring(Math.max(owner.lastIndexOf('/'), owner.lastIndexOf('$')) + 1)
            + "Calls";
    if (exists(calls)) {
      String wanted = mapMethodDesc(descriptor);
      for (Member member : index.declaredMethods(calls)) {
        boolean named = member.name().equals(name) || member.name().equals(name + "$");
        if (named && member.is(Opcodes.ACC_PUBLIC) && member.descriptor().equals(wanted)) {
          return new MethodInsnNode(Opcodes.INVOKESTATIC, calls, member.name(), descriptor);
        }
      }
    }
    return null;
  }

  private static String packageFor(String type) {
    int end = type.lastIndexOf('/');
    return Names.MODELS + type.substring(type.lastIndexOf('/', end - 1) + 1, end + 1);
  }

  private static boolean exists(String type) {
    Boolean known = EXISTS.get(type);
    if (known == null) {
      known = Class.forName(Models.class.getModule(), type.replace('/', '.')) != null;
      EXISTS.put(type, known);
    }
    return known;
  }
}
