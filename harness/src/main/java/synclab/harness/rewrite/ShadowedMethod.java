package synclab.harness.rewrite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import synclab.harness.kernel.Frame;
import synclab.harness.kernel.Site;
import synclab.harness.kernel.Sites;
import synclab.harness.result.Place;

/**
 * Gives one method a {@link Frame}, and sends its monitors to the kernel. Subclasses say what else
 * happens at each instruction. The code that they add has no branch, so the method's stack map
 * needs only the frame's variable.
 */
abstract class ShadowedMethod {
  private static final long MULTIPLIER = 0xD1342543DE82EF95L;
  private static final Set<String> PURE_CLASSES =
      Set.of(
          "java/lang/Math",
          "java/lang/Integer",
          "java/lang/Long",
          "java/lang/Boolean",
          "java/lang/Character",
          "java/lang/Byte",
          "java/lang/Short",
          "java/lang/Double",
          "java/lang/Float",
          "java/util/concurrent/TimeUnit");
  private static final Set<String> PURE_METHODS = Set.of("requireNonNull", "getClass", "ordinal");

  final ClassNode owner;
  final MethodNode method;
  private final Sites sites;
  private final Flow flow;
  private final AnalyzerAdapter types;
  private final int frameSlot;
  private final List<Edit> edits = new ArrayList<>();
  private boolean usesFrame;
  private int position;

  /** The line of the current instruction, or 0. */
  int line;

  /** What goes in front of the current instruction, and behind it. */
  InsnList before = new InsnList();

  InsnList after = new InsnList();

  private record Edit(AbstractInsnNode at, InsnList before, InsnList after, boolean replaces) {}

  ShadowedMethod(ClassNode owner, MethodNode method, Sites sites) {
    this.owner = owner;
    this.method = method;
    this.sites = sites;
    flow = new Flow(method);
    types = new AnalyzerAdapter(owner.name, method.access, method.name, method.desc, null);
    frameSlot = method.maxLocals;
  }

  /** Adds to {@link #before} and {@link #after} for any instruction but a monitor's. */
  abstract void visit(AbstractInsnNode instruction);

  /** Where the current instruction is in the student's code. */
  @Nullable Place place() {
    return null;
  }

  /** Code to run once the frame is open. */
  void prologue() {}

  final void rewrite() {
    prologue();
    InsnList entry = before;
    before = new InsnList();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof LineNumberNode number) {
        line = number.line;
      } else if (instruction.getOpcode() >= 0 && types.stack != null) {
        edit(instruction);
      }
      instruction.accept(types);
      position++;
    }
    for (Edit edit : edits) {
      method.instructions.insertBefore(edit.at, edit.before);
      method.instructions.insert(edit.at, edit.after);
      if (edit.replaces) {
        method.instructions.remove(edit.at);
      }
    }
    if (usesFrame) {
      addFrame(entry);
    }
  }

  /** Whether the call cannot lead back into rewritten code. */
  static boolean isPure(MethodInsnNode call) {
    if (call.name.equals("<init>")) {
      return call.owner.equals(Names.OBJECT)
          || call.owner.equals(Names.MANAGED)
          || call.owner.equals("java/lang/Record")
          || call.owner.equals("java/lang/Enum");
    }
    return PURE_CLASSES.contains(call.owner)
        || (Names.isJdk(call.owner) && PURE_METHODS.contains(call.name));
  }

  static Site.Kind kindOfRewritten(MethodInsnNode call) {
    return call.getOpcode() == Opcodes.INVOKESTATIC || call.getOpcode() == Opcodes.INVOKESPECIAL
        ? Site.Kind.DIRECT
        : Site.Kind.VIRTUAL;
  }

  final boolean jumpsBack() {
    return flow.jumpsBack(position);
  }

  /**
   * The operand stack, bottom first, as it lies in variables between {@link #stash} and {@link
   * #restore}.
   */
  final List<Value> stack() {
    return Value.in(types.stack, frameSlot + 1);
  }

  final void stash(List<Value> top) {
    for (int i = top.size() - 1; i >= 0; i--) {
      before.add(top.get(i).store());
    }
  }

  final void restore(List<Value> top) {
    for (Value value : top) {
      before.add(value.load());
    }
  }

  final VarInsnNode loadFrame() {
    usesFrame = true;
    return new VarInsnNode(Opcodes.ALOAD, frameSlot);
  }

  /** Calls a hook whose other arguments are on the stack, with the frame and a new site. */
  final void hookAt(String hook, String target) {
    before.add(loadFrame());
    before.add(site(Site.Kind.OPAQUE, target, 0, 0, null));
    before.add(Names.hook(hook));
  }

  /** Stores only the site in the frame. */
  final void mark(String target, @Nullable String api) {
    before.add(loadFrame());
    before.add(site(Site.Kind.OPAQUE, target, 0, 0, api));
    before.add(new MethodInsnNode(Opcodes.INVOKEVIRTUAL, Names.FRAME, "at", "(I)V"));
  }

  /** Stashes the stack, and stores the site in the frame with all that the call's future needs. */
  final List<Value> shadow(MethodInsnNode call, Site.Kind kind, @Nullable String api) {
    int receiver =
        kind == Site.Kind.VIRTUAL ? stack().size() - Type.getArgumentCount(call.desc) - 1 : -1;
    return shadow(kind, call.name, receiver, 0, api);
  }

  final List<Value> shadow(
      Site.Kind kind, String target, int receiver, int location, @Nullable String api) {
    List<Value> stack = stack();
    List<Value> live = new ArrayList<>(stack);
    if (receiver >= 0) {
      Collections.swap(live, 0, receiver);
    }
    for (Value local : Value.in(types.locals, 0)) {
      if (flow.isLive(position, local.slot())) {
        live.add(local);
      }
    }
    List<Value> objects = new ArrayList<>();
    for (Value value : live) {
      if (value.isObject()) {
        objects.add(value);
      }
    }
    int references = Math.min(objects.size(), Frame.SLOTS);
    stash(stack);
    before.add(loadFrame());
    before.add(site(kind, target, references, location, api));
    foldPrimitives(live);
    loadObjects(objects);
    before.add(
        new MethodInsnNode(
            Opcodes.INVOKEVIRTUAL,
            Names.FRAME,
            "at",
            "(IJ" + "Ljava/lang/Object;".repeat(references) + ")V"));
    return stack;
  }

  private void edit(AbstractInsnNode instruction) {
    boolean enters = instruction.getOpcode() == Opcodes.MONITORENTER;
    boolean monitor = enters || instruction.getOpcode() == Opcodes.MONITOREXIT;
    if (monitor) {
      String target =
          instruction instanceof SynchronizedMethods.Implicit
              ? Site.SYNCHRONIZED_METHOD
              : Site.SYNCHRONIZED;
      restore(shadow(Site.Kind.DIRECT, target, -1, 0, enters ? "synchronized" : null));
      before.add(loadFrame());
      before.add(Names.hook(enters ? "monitorEnter" : "monitorExit"));
    } else {
      visit(instruction);
    }
    if (before.size() + after.size() > 0) {
      edits.add(new Edit(instruction, before, after, monitor));
      before = new InsnList();
      after = new InsnList();
    }
  }

  private LdcInsnNode site(
      Site.Kind kind, String target, int references, int location, @Nullable String api) {
    return new LdcInsnNode(
        sites.add(
            new Site(
                kind,
                method.name.intern(),
                target.intern(),
                references,
                place(),
                flow.isInLoop(position),
                location,
                api)));
  }

  private void foldPrimitives(List<Value> live) {
    boolean first = true;
    for (Value value : live) {
      if (value.isPrimitive()) {
        if (!first) {
          before.add(new LdcInsnNode(MULTIPLIER));
          before.add(new InsnNode(Opcodes.LMUL));
        }
        value.loadBits(before);
        if (!first) {
          before.add(new InsnNode(Opcodes.LADD));
        }
        first = false;
      }
    }
    if (first) {
      before.add(new InsnNode(Opcodes.LCONST_0));
    }
  }

  private void loadObjects(List<Value> objects) {
    int direct = objects.size() > Frame.SLOTS ? Frame.SLOTS - 1 : objects.size();
    restore(objects.subList(0, direct));
    if (direct < objects.size()) {
      before.add(new LdcInsnNode(objects.size() - direct));
      before.add(new TypeInsnNode(Opcodes.ANEWARRAY, Names.OBJECT));
      for (int i = direct; i < objects.size(); i++) {
        before.add(new InsnNode(Opcodes.DUP));
        before.add(new LdcInsnNode(i - direct));
        before.add(objects.get(i).load());
        before.add(new InsnNode(Opcodes.AASTORE));
      }
    }
  }

  private void addFrame(InsnList entry) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof FrameNode frame) {
        int slots = 0;
        for (Object type : frame.local) {
          slots += Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type) ? 2 : 1;
        }
        frame.local.addAll(Collections.nCopies(frameSlot - slots, Opcodes.TOP));
        frame.local.add(Names.FRAME);
      } else if (instruction.getOpcode() >= Opcodes.IRETURN
          && instruction.getOpcode() <= Opcodes.RETURN) {
        method.instructions.insertBefore(instruction, loadFrame());
        method.instructions.insertBefore(
            instruction, new MethodInsnNode(Opcodes.INVOKEVIRTUAL, Names.FRAME, "exit", "()V"));
      }
    }
    entry.insert(new VarInsnNode(Opcodes.ASTORE, frameSlot));
    entry.insert(
        new MethodInsnNode(Opcodes.INVOKESTATIC, Names.FRAME, "enter", "()L" + Names.FRAME + ";"));
    method.instructions.insert(entry);
  }
}
