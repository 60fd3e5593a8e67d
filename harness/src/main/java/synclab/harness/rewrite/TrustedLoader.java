package synclab.harness.rewrite;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import synclab.harness.kernel.Trusted;

/**
 * Loads the models and the problems again, with shadow frames. The JDK and the kernel are shared.
 */
final class TrustedLoader extends ClassLoader implements Trusted {
  private static final List<String> SHARED =
      List.of(
          "java/",
          "javax/",
          "jdk/",
          "sun/",
          "org/jspecify/",
          "synclab/harness/kernel/",
          "synclab/harness/problem/",
          "synclab/harness/result/",
          "synclab/harness/code/");
  private static final Map<ClassLoader, TrustedLoader> LOADERS = new ConcurrentHashMap<>();

  static {
    registerAsParallelCapable();
  }

  private TrustedLoader(ClassLoader parent) {
    super("synclab-trusted", parent);
  }

  static TrustedLoader over(ClassLoader parent) {
    TrustedLoader fresh = new TrustedLoader(parent);
    return Objects.requireNonNullElse(LOADERS.putIfAbsent(parent, fresh), fresh);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    String path = name.replace('.', '/');
    for (String prefix : SHARED) {
      if (path.startsWith(prefix)) {
        return getParent().loadClass(name);
      }
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      byte[] bytes = shadow(read(path));
      return defineClass(name, bytes, 0, bytes.length);
    }
  }

  private static byte[] shadow(byte[] original) {
    ClassNode node = new ClassNode();
    new ClassReader(original).accept(node, ClassReader.EXPAND_FRAMES);
    for (MethodNode method : node.methods) {
      if (!method.name.equals("<clinit>")) {
        SynchronizedMethods.spellOut(node, method);
        new TrustedMethod(node, method).rewrite();
      }
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    node.accept(writer);
    return writer.toByteArray();
  }

  /** Asks each loader's own class path, which is much faster than a search of the JDK's modules. */
  private byte[] read(String path) throws ClassNotFoundException {
    for (ClassLoader loader = getParent(); loader != null; loader = loader.getParent()) {
      try (InputStream in = loader.getUnnamedModule().getResourceAsStream(path + ".class")) {
        if (in != null) {
          return in.readAllBytes();
        }
      } catch (IOException e) {
        throw new ClassNotFoundException(path, e);
      }
    }
    throw new ClassNotFoundException(path);
  }
}
