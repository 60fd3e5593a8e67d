package synclab.harness.rewrite;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import synclab.harness.kernel.Program;
import synclab.harness.kernel.Site;
import synclab.harness.kernel.Sites;
import synclab.harness.result.Place;

/** A method of the submission: the kernel sees its accesses, its loops and its calls of the JDK. */
final class StudentMethod extends ShadowedMethod {
  /**
   * What a call of the JDK costs, in rounds of a bare loop; and an exception, a format or a regex.
   */
  private static final int JDK_CALL_FUEL = 6;

  private static final int SLOW_FUEL = 400;

  private final Fields fields;
  private final JdkCalls jdk;

  StudentMethod(ClassNode owner, MethodNode method, Sites sites, Fields fields, JdkCalls jdk) {
    super(owner, method, sites);
    this.fields = fields;
    this.jdk = jdk;
  }

  @Override
  @Nullable Place place() {
    return line == 0 || owner.sourceFile == null ? null : new Place(owner.sourceFile, line);
  }

  /** A call burns fuel as a round of a loop does, so recursion and the JDK's own loops end too. */
  @Override
  void prologue() {
    for (AbstractInsnNode at = method.instructions.getFirst();
        at != null && line == 0;
        at = at.getNext()) {
      line = at instanceof LineNumberNode number ? number.line : 0;
    }
    hookAt("loop", "loop");
  }

  @Override
  void visit(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (catches(instruction)) {
      burn(SLOW_FUEL);
    }
    if (jumpsBack()) {
      hookAt("loop", "loop");
    } else if (instruction instanceof MethodInsnNode call) {
      call(call);
    } else if (instruction instanceof InvokeDynamicInsnNode site) {
      dynamicCall(site);
    } else if (opcode == Opcodes.GETFIELD || opcode == Opcodes.PUTFIELD) {
      field((FieldInsnNode) instruction, opcode == Opcodes.PUTFIELD);
    } else if (opcode == Opcodes.ASTORE) {
      nameNewObject((VarInsnNode) instruction);
    } else if (opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY) {
      before.add(new InsnNode(Opcodes.DUP));
      before.add(loadFrame());
      before.add(Names.hook("allocate"));
    } else if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
      before.add(new InsnNode(Opcodes.DUP2));
      access("readElement", "[]", opcode - Opcodes.IALOAD);
    } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE && !fillsNewArray()) {
      List<Value> value = top(stack(), 1);
      stash(value);
      before.add(new InsnNode(Opcodes.DUP2));
      access("writeElement", "[]", opcode - Opcodes.IASTORE);
      restore(value);
    }
  }

  /** An array initialiser keeps a second copy of the array on the stack. Nobody else has it yet. */
  private boolean fillsNewArray() {
    List<Value> stack = stack();
    int array = stack.size() - 3;
    return array > 0
        && stack.get(array).type().equals("[Ljava/lang/Object;")
        && stack.get(array - 1).type().equals(stack.get(array).type());
  }

  /** A trace calls an object that no field holds after the variable that it was made for. */
  private void nameNewObject(VarInsnNode store) {
    boolean made =
        store.getPrevious() instanceof MethodInsnNode call
            && (call.name.equals("<init>") || call.name.equals("newCondition"));
    for (LocalVariableNode variable :
        made && method.localVariables != null
            ? method.localVariables
            : List.<LocalVariableNode>of()) {
      if (variable.index == store.var && variable.start == store.getNext()) {
        before.add(new InsnNode(Opcodes.DUP));
        before.add(new LdcInsnNode(variable.name));
        before.add(loadFrame());
        before.add(Names.hook("named"));
      }
    }
  }

  private boolean catches(AbstractInsnNode instruction) {
    for (AbstractInsnNode at = instruction.getPrevious();
        at != null && at.getOpcode() < 0;
        at = at.getPrevious()) {
      for (TryCatchBlockNode block : method.tryCatchBlocks) {
        if (block.handler.equals(at)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Keeps an endless loop from taking minutes to show just because each round is slow. */
  private void burn(int rounds) {
    before.add(loadFrame());
    before.add(new LdcInsnNode(rounds));
    before.add(new MethodInsnNode(Opcodes.INVOKEVIRTUAL, Names.FRAME, "burn", "(I)V"));
  }

  private void field(FieldInsnNode access, boolean write) {
    Fields.Watched field = fields.of(access);
    List<Value> operands = top(stack(), write ? 2 : 1);
    if (field == null || !operands.get(0).isObject()) {
      return;
    }
    if (field.isVolatile()) {
      List<Value> stack = shadow(Site.Kind.DIRECT, access.name, -1, field.number(), "volatile");
      before.add(operands.get(0).load());
      before.add(loadFrame());
      before.add(Names.hook(write ? "writeVolatile" : "readVolatile"));
      restore(stack);
    } else {
      List<Value> value = operands.subList(1, operands.size());
      stash(value);
      before.add(new InsnNode(Opcodes.DUP));
      access(write ? "writeField" : "readField", access.name, field.number());
      restore(value);
    }
  }

  private void access(String hook, String target, int location) {
    before.add(new LdcInsnNode(location));
    hookAt(hook, target);
  }

  private void call(MethodInsnNode call) {
    if (isPure(call)) {
      return;
    }
    if (call.owner.endsWith(Program.HOLDER_SUFFIX)) {
      mark(call.name, null);
      return;
    }
    Type[] parameters = Type.getArgumentTypes(call.desc);
    boolean hasReceiver = call.getOpcode() != Opcodes.INVOKESTATIC;
    List<Value> operands = top(stack(), parameters.length + (hasReceiver ? 1 : 0));
    List<Value> arguments = top(operands, parameters.length);
    String api = jdk.api(call);
    List<Value> stashed = operands;
    if (jdk.runsInJdk(call)) {
      mark(call.name, api);
      burn(
          call.name.startsWith("format")
                  || call.name.startsWith("replace")
                  || call.name.equals("matches")
                  || call.name.equals("split")
              ? SLOW_FUEL
              : JDK_CALL_FUEL);
      stash(stashed);
    } else {
      stashed = shadow(call, kindOfRewritten(call), api);
    }
    if (api != null) {
      reportUse(call.name.equals("<init>") ? parameters : new Type[0], arguments);
    }
    if (hasReceiver && operands.get(0).isObject()) {
      touchReceiver(call, operands.get(0), arguments);
    }
    for (int i = 0; i < parameters.length; i++) {
      if (jdk.looksInside(call, parameters[i])) {
        touch("touch", arguments.get(i), i == 0 && JdkCalls.changesFirstArgument(call));
      }
    }
    restore(stashed);
  }

  private void dynamicCall(InvokeDynamicInsnNode site) {
    if (site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
      return;
    }
    mark(site.name, null);
    burn(JDK_CALL_FUEL);
    List<Value> arguments = top(stack(), Type.getArgumentCount(site.desc));
    stash(arguments);
    for (Value argument : arguments) {
      if (site.name.startsWith("makeConcat")
          && argument.isObject()
          && !argument.type().equals("java/lang/String")) {
        touch("touch", argument, false);
      }
    }
    restore(arguments);
  }

  private void touchReceiver(MethodInsnNode call, Value receiver, List<Value> arguments) {
    JdkCalls.Touch touch = jdk.touch(call);
    if (touch == JdkCalls.Touch.NONE) {
      return;
    }
    boolean write = JdkCalls.changesReceiver(call);
    if (touch == JdkCalls.Touch.ELEMENT) {
      before.add(receiver.load());
      before.add(arguments.get(0).load());
      Names.box(before, Type.getArgumentTypes(call.desc)[0]);
      finishTouch("touchElement", write);
    } else if (touch == JdkCalls.Touch.STRUCTURE) {
      before.add(receiver.load());
      before.add(loadFrame());
      before.add(Names.hook("touchStructure"));
    } else {
      touch(touch == JdkCalls.Touch.INHERITED ? "touchInherited" : "touch", receiver, write);
    }
    if (JdkCalls.returnsView(call)) {
      after.add(new InsnNode(Opcodes.DUP));
      after.add(receiver.load());
      after.add(loadFrame());
      after.add(Names.hook("alias"));
    }
  }

  private void touch(String hook, Value object, boolean write) {
    before.add(object.load());
    finishTouch(hook, write);
  }

  private void finishTouch(String hook, boolean write) {
    before.add(new InsnNode(write ? Opcodes.ICONST_1 : Opcodes.ICONST_0));
    before.add(loadFrame());
    before.add(Names.hook(hook));
  }

  private void reportUse(Type[] parameters, List<Value> arguments) {
    InsnList fill = new InsnList();
    int count = 0;
    for (int i = 0; i < parameters.length; i++) {
      if (parameters[i].equals(Type.INT_TYPE) || parameters[i].equals(Type.BOOLEAN_TYPE)) {
        fill.add(new InsnNode(Opcodes.DUP));
        fill.add(new LdcInsnNode(count++));
        fill.add(arguments.get(i).load());
        Names.box(fill, parameters[i]);
        fill.add(new InsnNode(Opcodes.AASTORE));
      }
    }
    before.add(new LdcInsnNode(count));
    before.add(new TypeInsnNode(Opcodes.ANEWARRAY, Names.OBJECT));
    before.add(fill);
    before.add(loadFrame());
    before.add(Names.hook("use"));
  }

  private static List<Value> top(List<Value> values, int count) {
    return values.subList(values.size() - count, values.size());
  }
}
