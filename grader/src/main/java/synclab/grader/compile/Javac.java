package synclab.grader.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import synclab.grader.report.CompileError;

/** The JDK's compiler, in memory, with an empty class path and no annotation processing. */
final class Javac {
  private final JavaCompiler compiler =
      requireNonNull(
          ToolProvider.getSystemJavaCompiler(), "this Java installation has no compiler");
  private final StandardJavaFileManager jdk =
      compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
  private final List<String> options =
      new ArrayList<>(List.of("-g", "-proc:none", "-implicit:none", "-nowarn", "-Xlint:none"));

  /**
   * What came of one compilation: either classes or errors.
   *
   * @param classes class files by binary name
   * @param origins the file that each class came from
   * @param errors by the file that they are in
   */
  record Output(
      Map<String, byte[]> classes,
      Map<String, Unit> origins,
      Map<Unit, List<CompileError>> errors) {}

  Javac(@Nullable Integer release) {
    if (release != null && release != Runtime.version().feature()) {
      options.addAll(List.of("--release", release.toString()));
    }
    try {
      jdk.setLocation(StandardLocation.CLASS_PATH, List.of());
      jdk.setLocation(StandardLocation.SOURCE_PATH, List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Output compile(Collection<Unit> units) {
    Output output = new Output(new TreeMap<>(), new HashMap<>(), new LinkedHashMap<>());
    List<Input> inputs = new ArrayList<>();
    for (Unit unit : units) {
      inputs.add(new Input(unit, inputs.size(), ImplicitImports.of(unit, units)));
    }
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    JavaCompiler.CompilationTask task =
        compiler.getTask(
            Writer.nullWriter(), new InMemory(jdk, output), diagnostics, options, null, inputs);
    boolean compiled;
    try {
      compiled = task.call();
    } catch (IllegalStateException | StackOverflowError crash) {
      compiled = false;
    }
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
      if (diagnostic.getKind() == Diagnostic.Kind.ERROR
          && diagnostic.getSource() instanceof Input input) {
        output
            .errors()
            .computeIfAbsent(input.unit, unit -> new ArrayList<>())
            .add(input.error(diagnostic));
      }
    }
    if (!compiled && output.errors().isEmpty()) {
      for (Unit unit : units) {
        String message = "the compiler gave up; is an expression too long or too deeply nested?";
        output.errors().put(unit, List.of(new CompileError(unit.source.name(), 1, 1, message)));
      }
    }
    return output;
  }

  /** Lets go of the JDK's files. */
  void close() {
    try {
      jdk.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Input extends SimpleJavaFileObject {
    final Unit unit;
    private final String imports;

    Input(Unit unit, int index, String imports) {
      super(
          URI.create("source:/" + index + "/" + unit.stem().replaceAll("\\W", "_") + ".java"),
          Kind.SOURCE);
      this.unit = unit;
      this.imports = imports;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return new StringBuilder(unit.source.text()).insert(unit.importOffset(), imports).toString();
    }

    /** Lets a public class stand in a file of any name. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return kind == Kind.SOURCE && !simpleName.endsWith("-info");
    }

    /** The message at its place in the student's own text, without the added imports. */
    CompileError error(Diagnostic<?> diagnostic) {
      String text = unit.source.text();
      int at = (int) Math.max(0, diagnostic.getPosition());
      if (at > unit.importOffset()) {
        at = Math.max(unit.importOffset(), at - imports.length());
      }
      at = Math.max(0, Math.min(at, text.length() - 1));
      int line = 1 + (int) text.chars().limit(at).filter(c -> c == '\n').count();
      String message = diagnostic.getMessage(Locale.ROOT);
      return new CompileError(
          unit.source.name(),
          line,
          at - text.lastIndexOf('\n', at - 1),
          message.length() > 2000 ? message.substring(0, 2000) + "..." : message);
    }
  }

  private static final class InMemory extends ForwardingJavaFileManager<JavaFileManager> {
    private final Output output;

    InMemory(JavaFileManager jdk, Output output) {
      super(jdk);
      this.output = output;
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
      Unit origin = ((Input) sibling).unit;
      return new SimpleJavaFileObject(URI.create("memory:/output.class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              output.classes().put(name, recordSource(toByteArray(), origin.source.name()));
              output.origins().put(name, origin);
            }
          };
        }
      };
    }
  }

  /** Makes a class name its file as reports do; javac records a name that two files may share. */
  private static byte[] recordSource(byte[] classFile, String name) {
    ClassReader reader = new ClassReader(classFile);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public void visitSource(String source, String debug) {
            super.visitSource(name, debug);
          }
        },
        0);
    return writer.toByteArray();
  }
}
