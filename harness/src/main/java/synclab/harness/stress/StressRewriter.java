package synclab.harness.stress;

import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import synclab.harness.code.ClassIndex;
import synclab.harness.real.Restraints;
import synclab.harness.real.ThreadUse;

/** Puts the calls of {@link StressHooks} into a solution. */
final class StressRewriter implements Restraints.Pass {
  /** The waits that ignore interrupts, each with the type that has it and its hook. */
  private static final Map<String, String> UNINTERRUPTIBLE =
      Map.of(
          "lock()V", "java/util/concurrent/locks/Lock",
          "awaitUninterruptibly()V", "java/util/concurrent/locks/Condition",
          "acquireUninterruptibly()V", "java/util/concurrent/Semaphore",
          "acquireUninterruptibly(I)V", "java/util/concurrent/Semaphore",
          "join()Ljava/lang/Object;", "java/util/concurrent/CompletableFuture");

  private static final Set<String> WATCHED_BY =
      Set.of("getId()J", "getState()Ljava/lang/Thread$State;");

  private final ClassIndex index;

  StressRewriter(ClassIndex index) {
    this.index = index;
  }

  @Override
  public void rewrite(ClassNode owner, MethodNode method) {
    if (method.name.equals("<init>") && answersForItself(owner)) {
      method.instructions.insert(hook(owner, "usesSharedThreads"));
    }
    int underConstruction = 0;
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      int opcode = instruction.getOpcode();
      if (opcode == Opcodes.NEW) {
        underConstruction++;
      } else if (instruction instanceof MethodInsnNode call) {
        boolean constructs = call.name.equals("<init>") && underConstruction > 0;
        underConstruction -= constructs ? 1 : 0;
        rewriteCall(owner, method, call, constructs);
      } else if (opcode == Opcodes.PUTFIELD
          || opcode == Opcodes.PUTSTATIC
          || opcode == Opcodes.MONITORENTER
          || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)) {
        method.instructions.insertBefore(instruction, hook(owner, "jitter"));
      }
    }
  }

  private void rewriteCall(
      ClassNode owner, MethodNode method, MethodInsnNode call, boolean constructs) {
    InsnList code = method.instructions;
    code.insertBefore(
        call,
        hook(
            owner,
            switch (ThreadUse.of(call, index)) {
              case NONE -> "jitter";
              case OWN -> "usesOwnThreads";
              case SHARED -> "usesSharedThreads";
            }));
    String made =
        constructs
            ? call.owner
            : call.owner.equals("java/util/concurrent/Executors")
                ? Type.getReturnType(call.desc).getInternalName()
                : null;
    if (made != null
        && (ThreadUse.isPool(made, index)
            || index.isSubtype(made, "java/util/concurrent/Phaser"))) {
      InsnList register =
          Restraints.hook(owner, StressHooks.class, "made", "Ljava/lang/Object;", "V");
      register.insert(new InsnNode(Opcodes.DUP));
      code.insert(call, register);
    }
    String receiver = UNINTERRUPTIBLE.get(call.name + call.desc);
    boolean dispatched =
        call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE;
    if (receiver != null && dispatched && index.isSubtype(call.owner, receiver)) {
      int close = call.desc.indexOf(')');
      code.insert(
          call,
          Restraints.hook(
              owner,
              StressHooks.class,
              call.name,
              "L" + receiver + ";" + call.desc.substring(1, close),
              call.desc.substring(close + 1)));
      code.remove(call);
    }
  }

  /** A thread cannot be watched if the solution overrides the methods by which that is done. */
  private boolean answersForItself(ClassNode type) {
    return index.isSubtype(type.name, "java/lang/Thread")
        && type.methods.stream().anyMatch(method -> WATCHED_BY.contains(method.name + method.desc));
  }

  private static InsnList hook(ClassNode owner, String name) {
    return Restraints.hook(owner, StressHooks.class, name, "", "V");
  }
}
