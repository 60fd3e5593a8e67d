package synclab.harness.lincheck;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import synclab.harness.code.ClassIndex;
import synclab.harness.code.Instructions;
import synclab.harness.real.Restraints;
import synclab.harness.real.StaticState;
import synclab.harness.real.ThreadUse;

/** Makes a solution say so when it reaches what Lincheck cannot judge, and takes out its sleeps. */
final class LincheckRewriter implements Restraints.Pass {
  private static final Set<String> SLEEPS =
      Set.of("java/lang/Thread.sleep", "java/util/concurrent/TimeUnit.sleep");

  /** Lincheck only imitates monitors and parking, so the JVM would give wrong answers to these. */
  private static final Set<String> INSPECTIONS =
      Set.of("java/lang/Thread.holdsLock", "java/lang/Thread.getState");

  private final ClassIndex index;
  private final StaticState statics;

  LincheckRewriter(ClassIndex index, StaticState statics) {
    this.index = index;
    this.statics = statics;
  }

  @Override
  public void rewrite(ClassNode owner, MethodNode method) {
    int line = 0;
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      String reason = null;
      if (instruction instanceof LineNumberNode number) {
        line = number.line;
      } else if (instruction instanceof FieldInsnNode field
          && statics.isTouchedBy(field)
          && !method.name.equals("<clinit>")) {
        reason =
            "keeps state in the static field "
                + field.name
                + ", which Lincheck would carry from run to run";
      } else if (instruction instanceof MethodInsnNode call) {
        reason = rewriteCall(method, call);
      }
      if (reason != null) {
        InsnList hook =
            Restraints.hook(owner, LincheckHooks.class, "giveUp", "Ljava/lang/String;", "V");
        hook.insert(
            new LdcInsnNode(
                "the solution "
                    + reason
                    + (line > 0 ? " (" + owner.sourceFile + ":" + line + ")" : "")));
        method.instructions.insertBefore(instruction, hook);
      }
    }
  }

  /** Returns the reason why the call cannot be judged, if there is one. */
  private @Nullable String rewriteCall(MethodNode method, MethodInsnNode call) {
    String target =
        index
                .method(call.owner, call.name, call.desc)
                .map(ClassIndex.Member::owner)
                .orElse(call.owner)
            + "."
            + call.name;
    if (SLEEPS.contains(target)) {
      Instructions.dropCall(method, call);
      return null;
    }
    if (INSPECTIONS.contains(target)) {
      return "calls Thread." + call.name + ", which does not see Lincheck's locks";
    }
    if (target.endsWith(".findStaticVarHandle")) {
      return "keeps state in a static field, which Lincheck would carry from run to run";
    }
    return ThreadUse.of(call, index) == ThreadUse.NONE ? null : "has threads of its own";
  }
}
