package synclab.harness.lincheck;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import synclab.harness.code.Adapter;
import synclab.harness.code.ClassIndex;
import synclab.harness.code.Guard;
import synclab.harness.code.Solution;
import synclab.harness.real.Crash;
import synclab.harness.real.Restraints;
import synclab.harness.real.SolutionLoader;
import synclab.harness.real.StaticState;

/**
 * The solution as Lincheck runs it. Lincheck remembers classes by name for the life of the JVM, so
 * each copy has a package of its own.
 */
final class Copy extends SolutionLoader {
  private static final AtomicInteger COPIES = new AtomicInteger();

  /** Lincheck bounds the loops in calls, but not those in a constructor or a rehearsal. */
  private static final int MAX_CHECKPOINTS = 20_000_000;

  private final String prefix;
  private final Set<String> names;
  private final String adapterName;
  private final AtomicReference<@Nullable String> obstacle = new AtomicReference<>();
  private int checkpoints;

  private Copy(String prefix, Map<String, byte[]> classes, String adapterName, Class<?> shape) {
    super(classes, shape);
    this.prefix = prefix;
    this.names = classes.keySet();
    this.adapterName = prefix + adapterName;
  }

  static Copy of(Solution solution, Class<?> shape) {
    ClassIndex index = new ClassIndex(solution.classes());
    Map<String, byte[]> restrained =
        Restraints.apply(
            solution.classes(),
            index,
            new LincheckRewriter(index, new StaticState(solution.classes(), index)));
    String prefix = "copy" + COPIES.incrementAndGet() + ".";
    Map<String, String> moves = new HashMap<>();
    restrained
        .keySet()
        .forEach(name -> moves.put(name.replace('.', '/'), (prefix + name).replace('.', '/')));
    Map<String, byte[]> moved = new TreeMap<>();
    restrained.forEach(
        (name, bytes) -> {
          ClassWriter writer = new ClassWriter(0);
          new ClassReader(bytes)
              .accept(new ClassRemapper(writer, new SimpleRemapper(Opcodes.ASM9, moves)), 0);
          moved.put(prefix + name, writer.toByteArray());
        });
    return new Copy(prefix, moved, solution.adapterName(), shape);
  }

  /** Whether a class is one of these, by its binary or internal name. */
  boolean has(String className) {
    return className.replace('/', '.').startsWith(prefix);
  }

  /** Loads the classes, without initialising them. */
  List<Class<?>> loadAll() throws ClassNotFoundException {
    List<Class<?>> all = new ArrayList<>();
    for (String name : names) {
      all.add(loadClass(name));
    }
    return all;
  }

  /** Constructs an instance of the solution, for a new run. */
  Adapter construct(List<Object> arguments) {
    checkpoints = 0;
    Adapter adapter = adapter(adapterName);
    try {
      adapter.construct(arguments.toArray());
    } catch (Throwable e) {
      giveUp("the constructor throws " + Crash.of(e).exception());
      throw new Guard.Stop();
    }
    return adapter;
  }

  /** Stops the solution, because Lincheck cannot judge it. */
  void giveUp(String reason) {
    obstacle.compareAndSet(null, reason);
    stop();
  }

  /** Why Lincheck cannot judge the solution, if that has turned out. */
  @Nullable String obstacle() {
    return obstacle.get();
  }

  @Override
  public void checkpoint() {
    if (++checkpoints > MAX_CHECKPOINTS) {
      giveUp("a loop of the solution does not end");
    }
    super.checkpoint();
  }
}
