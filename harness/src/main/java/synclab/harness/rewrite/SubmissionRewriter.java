package synclab.harness.rewrite;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import synclab.harness.code.Adapter;
import synclab.harness.code.ClassIndex;
import synclab.harness.code.Solution;
import synclab.harness.kernel.Program;
import synclab.harness.kernel.Sites;

/** Takes a submission's classes through every pass, in a fixed order, and loads the result. */
final class SubmissionRewriter {
  private static final Set<String> LOCK_WATCHERS =
      Set.of("tryLock", "isLocked", "isWriteLocked", "getReadLockCount", "isAlive", "getState");
  private static final Set<String> PERMIT_WATCHERS =
      Set.of("tryAcquire", "availablePermits", "drainPermits", "reducePermits");
  private static final Set<String> QUEUE_WATCHERS =
      Set.of("getQueueLength", "hasQueuedThreads", "hasQueuedThread");

  private final Solution solution;
  private final List<ClassNode> nodes = new ArrayList<>();
  private final Set<String> calledInJdk = new HashSet<>();
  private final Sites sites = new Sites();
  private final ClassIndex index;
  private final Models models;

  SubmissionRewriter(Solution solution) {
    this.solution = solution;
    index = new ClassIndex(solution.classes());
    models = new Models(index);
    for (byte[] bytes : new TreeMap<>(solution.classes()).values()) {
      ClassNode node = new ClassNode();
      new ClassReader(bytes).accept(node, ClassReader.EXPAND_FRAMES);
      nodes.add(node);
    }
  }

  Program load(ClassLoader parent) {
    StaticFields statics = new StaticFields(nodes, index);
    Fields fields = new Fields(nodes, index);
    Map<String, byte[]> classes = new HashMap<>();
    for (ClassNode holder : statics.holders()) {
      classes.put(holder.name.replace('/', '.'), write(holder));
    }
    for (ClassNode node : nodes) {
      statics.strip(node);
      for (MethodNode method : node.methods) {
        if (method.instructions.size() > 0 && !method.name.equals("<clinit>")) {
          rewrite(node, method, statics, fields);
        }
      }
      if (node.superName.equals(Names.OBJECT) && (node.access & Opcodes.ACC_INTERFACE) == 0) {
        node.superName = Names.MANAGED;
      }
      classes.put(node.name.replace('/', '.'), write(node));
    }
    ClassLoader loader = new SubmissionLoader(classes, parent);
    boolean queues = calls(QUEUE_WATCHERS);
    return new Program(
        loader,
        new Adapters(loader, solution.adapterName()),
        sites,
        fields.names(),
        statics.count(),
        queues || calls(LOCK_WATCHERS),
        queues || calls(PERMIT_WATCHERS),
        queues);
  }

  private void rewrite(ClassNode node, MethodNode method, StaticFields statics, Fields fields) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call && !models.isOwnMethod(call)) {
        calledInJdk.add(call.name);
      }
    }
    SynchronizedMethods.spellOut(node, method);
    new Redirects(method, index, models).apply();
    statics.redirect(node, method);
    if (node.name.replace('/', '.').equals(solution.adapterName())) {
      new AdapterMethod(node, method, sites).rewrite();
    } else {
      new StudentMethod(node, method, sites, fields, new JdkCalls(index, models)).rewrite();
    }
  }

  private boolean calls(Set<String> names) {
    return !Collections.disjoint(names, calledInJdk);
  }

  /** A method that has outgrown the JVM's limit becomes one that is unsupported when reached. */
  private byte[] write(ClassNode node) {
    try {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      node.accept(new ClassRemapper(writer, models));
      return writer.toByteArray();
    } catch (MethodTooLargeException e) {
      for (MethodNode method : node.methods) {
        if (method.name.equals(e.getMethodName())
            && models.mapMethodDesc(method.desc).equals(e.getDescriptor())) {
          method.tryCatchBlocks.clear();
          method.localVariables = null;
          method.instructions = Redirects.unsupported("the very long method " + method.name);
          method.visitInsn(Opcodes.ACONST_NULL);
          method.visitInsn(Opcodes.ATHROW);
        }
      }
      return write(node);
    }
  }

  /** Links the adapter on first use, inside a run, where a linkage error has a verdict. */
  private static final class Adapters implements Supplier<Adapter> {
    private final ClassLoader loader;
    private final String name;
    private volatile @Nullable Constructor<? extends Adapter> constructor;

    Adapters(ClassLoader loader, String name) {
      this.loader = loader;
      this.name = name;
    }

    @Override
    public Adapter get() {
      try {
        Constructor<? extends Adapter> known = constructor;
        if (known == null) {
          known = loader.loadClass(name).asSubclass(Adapter.class).getConstructor();
          constructor = known;
        }
        return known.newInstance();
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot construct " + name, e);
      }
    }
  }
}
