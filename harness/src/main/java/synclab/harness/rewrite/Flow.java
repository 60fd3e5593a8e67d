package synclab.harness.rewrite;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Which local variables are still needed at each instruction, and which instructions are in loops.
 */
final class Flow {
  private final InsnList code;
  private final BitSet[] liveBefore;
  private final BitSet inLoop = new BitSet();
  private final BitSet backEdges = new BitSet();
  private final int[][] successors;
  private final int[][] handlers;

  Flow(MethodNode method) {
    code = method.instructions;
    int size = code.size();
    liveBefore = new BitSet[size + 1];
    successors = new int[size][];
    handlers = new int[size][0];
    for (int i = 0; i <= size; i++) {
      liveBefore[i] = new BitSet();
    }
    for (int i = 0; i < size; i++) {
      successors[i] = successorsOf(i);
      for (int target : successors[i]) {
        if (target <= i) {
          backEdges.set(i);
          inLoop.set(target, i + 1);
        }
      }
    }
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      for (int i = code.indexOf(block.start); i < code.indexOf(block.end); i++) {
        handlers[i] = Arrays.copyOf(handlers[i], handlers[i].length + 1);
        handlers[i][handlers[i].length - 1] = code.indexOf(block.handler);
      }
    }
    boolean changed = true;
    while (changed) {
      changed = sweep();
    }
  }

  boolean isLive(int instruction, int local) {
    return liveBefore[instruction].get(local);
  }

  boolean isInLoop(int instruction) {
    return inLoop.get(instruction);
  }

  boolean jumpsBack(int instruction) {
    return backEdges.get(instruction);
  }

  private boolean sweep() {
    boolean changed = false;
    BitSet live = new BitSet();
    for (int i = successors.length - 1; i >= 0; i--) {
      live.clear();
      for (int next : successors[i]) {
        live.or(liveBefore[next]);
      }
      if (code.get(i) instanceof VarInsnNode variable) {
        live.set(variable.var, variable.getOpcode() <= Opcodes.ALOAD);
      }
      for (int handler : handlers[i]) {
        live.or(liveBefore[handler]);
      }
      if (!live.equals(liveBefore[i])) {
        liveBefore[i].or(live);
        changed = true;
      }
    }
    return changed;
  }

  private int[] successorsOf(int i) {
    AbstractInsnNode instruction = code.get(i);
    int opcode = instruction.getOpcode();
    if (instruction instanceof JumpInsnNode jump) {
      int target = code.indexOf(jump.label);
      return opcode == Opcodes.GOTO ? new int[] {target} : new int[] {target, i + 1};
    }
    if (instruction instanceof TableSwitchInsnNode table) {
      return targets(table.dflt, table.labels);
    }
    if (instruction instanceof LookupSwitchInsnNode lookup) {
      return targets(lookup.dflt, lookup.labels);
    }
    boolean leaves =
        opcode == Opcodes.ATHROW || (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN);
    return leaves ? new int[0] : new int[] {i + 1};
  }

  private int[] targets(LabelNode otherwise, List<LabelNode> cases) {
    int[] targets = new int[cases.size() + 1];
    for (int i = 0; i < targets.length; i++) {
      targets[i] = code.indexOf(i < cases.size() ? cases.get(i) : otherwise);
    }
    return targets;
  }
}
