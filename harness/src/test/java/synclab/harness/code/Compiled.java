package synclab.harness.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import synclab.harness.problem.Shape;

/** Compiles sources in memory. Each is called {@code Source.java}, and has the implicit imports. */
public final class Compiled {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      JAVAC.getStandardFileManager(null, null, null);
  private static final String IMPORTS =
      "import java.util.*; import java.util.concurrent.*; import java.util.concurrent.atomic.*; import java.util.concurrent.locks.*; ";

  private Compiled() {}

  public static Solution solution(Shape<?> shape, String... sources) {
    Match match = Solutions.find(shape, classes(sources));
    assertThat(match).isInstanceOf(Match.Found.class);
    return ((Match.Found) match).solution();
  }

  public static synchronized Map<String, byte[]> classes(String... sources) {
    Map<String, byte[]> classes = new TreeMap<>();
    JavaFileManager output =
        new ForwardingJavaFileManager<>(FILES) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:///Output.class"), kind) {
              @Override
              public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                  @Override
                  public void close() {
                    classes.put(name, toByteArray());
                  }
                };
              }
            };
          }
        };
    StringWriter errors = new StringWriter();
    List<JavaFileObject> files =
        IntStream.range(0, sources.length).mapToObj(i -> source(i, sources[i])).toList();
    assertThat(JAVAC.getTask(errors, output, null, List.of("-g", "-proc:none"), null, files).call())
        .as("%s", errors)
        .isTrue();
    return classes;
  }

  private static JavaFileObject source(int number, String text) {
    return new SimpleJavaFileObject(
        URI.create("memory:///" + number + "/Source.java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text.replaceFirst("^(package [\\w.]+;)?", "$1" + IMPORTS);
      }

      @Override
      public boolean isNameCompatible(String simpleName, Kind kind) {
        return !simpleName.endsWith("-info");
      }
    };
  }
}
