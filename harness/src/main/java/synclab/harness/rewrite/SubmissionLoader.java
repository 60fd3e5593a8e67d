package synclab.harness.rewrite;

import java.util.Map;
import synclab.harness.kernel.Program;

/** Defines one submission's rewritten classes, ahead of any others of the same name. */
final class SubmissionLoader extends ClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final Map<String, byte[]> classes;

  SubmissionLoader(Map<String, byte[]> classes, ClassLoader parent) {
    super(Program.LOADER_NAME, parent);
    this.classes = classes;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    if (bytes == null) {
      return getParent().loadClass(name);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    }
  }
}
