package synclab.harness.rewrite;

import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import synclab.harness.kernel.Sites;
import synclab.harness.kernel.Strand;
import synclab.harness.kernel.Sync;
import synclab.harness.problem.Run;

/** A method of a model or a problem: it gets a frame, and its plain accesses go unchecked. */
final class TrustedMethod extends ShadowedMethod {
  private static final String SYNC = Type.getInternalName(Sync.class);
  private static final String RUN = Type.getInternalName(Run.class);
  private static final Set<String> QUIET_IN_SYNC =
      Set.of(
          "self",
          "tell",
          "describe",
          "tracing",
          "acquire",
          "release",
          "tookExclusively",
          "watchesQueues",
          "consumeInterrupt",
          "choose",
          "identityHash");
  private static final Set<String> QUIET_IN_RUN =
      Set.of(
          "start",
          "startNamed",
          "callback",
          "fail",
          "worked",
          "choose",
          "me",
          "note",
          "show",
          "publish",
          "receive");

  TrustedMethod(ClassNode owner, MethodNode method) {
    super(owner, method, Sites.TRUSTED);
  }

  @Override
  void visit(AbstractInsnNode instruction) {
    if (!(instruction instanceof MethodInsnNode call) || isPure(call) || isQuiet(call)) {
      return;
    }
    if (Names.isJdk(call.owner) && !mayBeOurs(call)) {
      mark(call.name, null);
    } else {
      restore(shadow(call, kindOfRewritten(call), null));
    }
  }

  /** Whether it is a call of the kernel that never switches. */
  private static boolean isQuiet(MethodInsnNode call) {
    return (call.owner.equals(SYNC) && QUIET_IN_SYNC.contains(call.name))
        || (call.owner.equals(RUN) && QUIET_IN_RUN.contains(call.name))
        || call.owner.equals(Type.getInternalName(Strand.class))
        || call.owner.startsWith("synclab/harness/result/");
  }

  /** Trusted code keeps its own state in the JDK's lists and maps, so those calls are the JDK's. */
  private static boolean mayBeOurs(MethodInsnNode call) {
    return call.getOpcode() == Opcodes.INVOKEINTERFACE
        && !call.owner.equals("java/util/List")
        && !call.owner.equals("java/util/Map");
  }
}
