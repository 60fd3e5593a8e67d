package synclab.harness.rewrite;

import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import synclab.harness.code.ClassIndex;
import synclab.harness.code.ClassIndex.Member;
import synclab.harness.code.Guard;

/** Sends one method's uses of the JDK to their stand-ins, and marks those that have none. */
final class Redirects {
  private static final String VAR_HANDLE = "java/lang/invoke/VarHandle";
  private static final String GUARD = Type.getInternalName(Guard.class);

  /** Outside {@code java.util.concurrent}, the classes that synchronize or start threads. */
  private static final Set<String> CONCURRENT =
      Set.of(
          "java/util/Timer",
          "java/util/Vector",
          "java/util/Stack",
          "java/util/Hashtable",
          "java/util/Properties",
          "java/util/Observable",
          "java/lang/ThreadLocal",
          "java/lang/InheritableThreadLocal",
          "java/lang/ScopedValue",
          "java/lang/ref/ReferenceQueue",
          "java/lang/ref/Cleaner",
          VAR_HANDLE);

  private final MethodNode method;
  private final InsnList code;
  private final ClassIndex index;
  private final Models models;

  Redirects(MethodNode method, ClassIndex index, Models models) {
    this.method = method;
    this.code = method.instructions;
    this.index = index;
    this.models = models;
  }

  static InsnList unsupported(String what) {
    InsnList report = new InsnList();
    report.add(new LdcInsnNode(what));
    report.add(Names.hook("unsupported"));
    return report;
  }

  void apply() {
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction instanceof MethodInsnNode call && !models.isOwnMethod(call)) {
        call(call);
      } else if (instruction instanceof FieldInsnNode field && !index.isOwn(field.owner)) {
        field(field);
      } else if (instruction instanceof TypeInsnNode creation
          && creation.getOpcode() == Opcodes.NEW
          && creation.desc.equals(Names.OBJECT)) {
        creation.desc = Names.MANAGED;
      }
    }
  }

  private void call(MethodInsnNode call) {
    String base = models.modelledBase(call.owner);
    if (call.owner.equals(GUARD)) {
      code.set(call, Names.hook("forbidden"));
    } else if (call.owner.equals(Names.OBJECT) && call.name.equals("<init>")) {
      call.owner = Names.MANAGED;
    } else if (call.owner.equals("java/util/Date") && (call.name + call.desc).equals("<init>()V")) {
      code.insertBefore(call, models.takeOver("java/lang/System", "currentTimeMillis", "()J"));
      call.desc = "(J)V";
    } else if (takeOver(call) || (call.owner.equals(VAR_HANDLE) && boxArguments(call))) {
      return;
    } else if (base == null ? isUncontrolled(call) : !hasModel(base, call)) {
      code.insertBefore(
          call,
          unsupported(describe(base == null ? models.declaringClass(call) : base, call.name)));
    }
  }

  private boolean takeOver(MethodInsnNode call) {
    if (call.name.equals("<init>")) {
      return false;
    }
    String owner = models.declaringClass(call);
    if (call.getOpcode() == Opcodes.INVOKESPECIAL
        && !(owner.equals(Names.OBJECT)
            && (call.name.equals("wait") || call.name.startsWith("notify")))) {
      return false;
    }
    String descriptor =
        call.getOpcode() == Opcodes.INVOKESTATIC
            ? call.desc
            : "(L" + owner + ";" + call.desc.substring(1);
    MethodInsnNode standIn = models.takeOver(owner, call.name, descriptor);
    if (standIn != null) {
      code.set(call, standIn);
    }
    return standIn != null;
  }

  private boolean hasModel(String base, MethodInsnNode call) {
    String declaring = models.declaringClass(call);
    if (index.isOwn(call.owner) && !index.isSubtype(base, declaring)) {
      return true;
    }
    Member member =
        index.method(models.map(base), call.name, models.mapMethodDesc(call.desc)).orElse(null);
    return member != null
        && member.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)
        && !call.name.equals("parallelStream");
  }

  private boolean isUncontrolled(MethodInsnNode call) {
    String owner = models.declaringClass(call);
    if (!Names.isJdk(owner) || models.isModelled(owner)) {
      return false;
    }
    if (call.name.startsWith("parallel")
        || (owner.equals("java/util/Collections") && call.name.startsWith("synchronized"))
        || !models.mapMethodDesc(call.desc).equals(call.desc)) {
      return true;
    }
    return CONCURRENT.contains(owner)
        || (owner.startsWith("java/util/concurrent/")
            && !index.isInterface(owner)
            && !index.isSubtype(owner, Names.THROWABLE)
            && !index.isSubtype(owner, "java/lang/Enum"));
  }

  private void field(FieldInsnNode field) {
    MethodInsnNode standIn =
        field.getOpcode() == Opcodes.GETSTATIC
            ? models.takeOver(field.owner, field.name, "()" + field.desc)
            : null;
    if (standIn != null) {
      code.set(field, standIn);
    } else if (models.isModelled(field.owner)
        && index.field(models.map(field.owner), field.name, models.mapDesc(field.desc)).isEmpty()) {
      code.insertBefore(field, unsupported(describe(field.owner, field.name)));
    }
  }

  /** A {@code VarHandle}'s methods take any signature; its model's take an array. */
  private boolean boxArguments(MethodInsnNode call) {
    for (Member member : index.declaredMethods(models.map(VAR_HANDLE))) {
      if (models.isModelled(VAR_HANDLE)
          && member.name().equals(call.name)
          && member.descriptor().startsWith("([Ljava/lang/Object;)")) {
        code.insertBefore(call, pack(Type.getArgumentTypes(call.desc)));
        code.insert(
            call, convert(Type.getReturnType(member.descriptor()), Type.getReturnType(call.desc)));
        call.desc = member.descriptor();
        return true;
      }
    }
    return false;
  }

  private InsnList pack(Type[] arguments) {
    InsnList packing = new InsnList();
    int first = method.maxLocals;
    method.maxLocals += 2 * arguments.length;
    for (int i = arguments.length - 1; i >= 0; i--) {
      packing.add(new VarInsnNode(arguments[i].getOpcode(Opcodes.ISTORE), first + 2 * i));
    }
    packing.add(new LdcInsnNode(arguments.length));
    packing.add(new TypeInsnNode(Opcodes.ANEWARRAY, Names.OBJECT));
    for (int i = 0; i < arguments.length; i++) {
      packing.add(new InsnNode(Opcodes.DUP));
      packing.add(new LdcInsnNode(i));
      packing.add(new VarInsnNode(arguments[i].getOpcode(Opcodes.ILOAD), first + 2 * i));
      Names.box(packing, arguments[i]);
      packing.add(new InsnNode(Opcodes.AASTORE));
    }
    return packing;
  }

  private static InsnList convert(Type given, Type wanted) {
    InsnList conversion = new InsnList();
    if (!given.equals(wanted)) {
      if (wanted.getSort() == Type.VOID) {
        conversion.add(new InsnNode(Opcodes.POP));
      } else {
        Names.unbox(conversion, wanted);
      }
    }
    return conversion;
  }

  private static String describe(String owner, String member) {
    String type = owner.replace('/', '.').replace('$', '.');
    return member.equals("<init>") ? "new " + type : type + "." + member;
  }
}
