package synclab.harness.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import synclab.harness.problem.Shape;

/** Finds the class that has a problem's shape, and makes it ready for the engines. */
public final class Solutions {
  private Solutions() {}

  /** Looks for {@code shape} among class files, given by binary name. */
  public static Match find(Shape<?> shape, Map<String, byte[]> submitted) {
    Map<String, byte[]> classes = Relocation.apply(submitted, shape.calls());
    ClassIndex index = new ClassIndex(classes);
    Map<String, ClassNode> nodes = new TreeMap<>();
    classes.values().stream().map(ClassFiles::read).forEach(node -> nodes.put(node.name, node));

    ShapeMatcher matcher = new ShapeMatcher(shape, index, nodes);
    List<Fit> fits = nodes.values().stream().flatMap(node -> matcher.fit(node).stream()).toList();
    if (fits.isEmpty()) {
      return new NearMisses(shape, matcher).among(nodes.values());
    }
    List<Fit> named =
        fits.stream()
            .filter(fit -> ClassFiles.simpleName(fit.type().name).equals(shape.className()))
            .toList();
    List<Fit> best = named.isEmpty() ? fits : named;
    if (best.size() > 1) {
      return new Match.Ambiguous(best.stream().map(Solutions::candidate).toList());
    }
    return new Match.Found(build(shape, best.get(0), index, nodes));
  }

  private static Match.Candidate candidate(Fit fit) {
    return new Match.Candidate(
        Relocation.submittedName(fit.type().name), ClassFiles.place(fit.type(), method -> true));
  }

  private static Solution build(
      Shape<?> shape, Fit fit, ClassIndex index, Map<String, ClassNode> nodes) {
    widen(fit, nodes);
    AllowList allowList = new AllowList(index);
    Map<String, byte[]> classes = new TreeMap<>();
    ClassNode adapter = AdapterWriter.write(shape, fit, index);
    for (ClassNode node : nodes.values()) {
      MethodReferences.lower(node, index);
      new GuardInserter(node, index, allowList).insert();
      classes.put(ClassFiles.binaryName(node.name), ClassFiles.write(node));
    }
    classes.put(ClassFiles.binaryName(adapter.name), ClassFiles.write(adapter));
    return new Solution(
        Collections.unmodifiableMap(classes),
        ClassFiles.binaryName(fit.type().name),
        ClassFiles.binaryName(adapter.name),
        fit.features());
  }

  /** Makes public what the adapter calls. */
  private static void widen(Fit fit, Map<String, ClassNode> nodes) {
    List<ClassIndex.Member> called = new ArrayList<>(fit.outers());
    called.addAll(fit.constructors().values());
    called.addAll(fit.methods().values());
    for (ClassIndex.Member member : called) {
      ClassNode owner = nodes.get(member.owner());
      for (MethodNode method : owner == null ? List.<MethodNode>of() : owner.methods) {
        if (method.name.equals(member.name()) && method.desc.equals(member.descriptor())) {
          method.access =
              (method.access & ~(Opcodes.ACC_PRIVATE | Opcodes.ACC_PROTECTED)) | Opcodes.ACC_PUBLIC;
        }
      }
    }
  }
}
