package synclab.benchmarks.mutation;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** A parsed source file, and ways to write it out with parts of it replaced. */
record Source(String text, CompilationUnitTree unit, SourcePositions positions) {
  /** Puts {@code replacement} in the place of {@code tree}. */
  record Edit(Tree tree, String replacement) {}

  static Source parse(String text) {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Source.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
          }
        };
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, null, null, List.of(file));
    try {
      return new Source(
          text, task.parse().iterator().next(), Trees.instance(task).getSourcePositions());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String textOf(Tree tree) {
    return text.substring(start(tree), end(tree));
  }

  /** The text of {@code tree} on one line, up to its first block. */
  String summaryOf(Tree tree) {
    return textOf(tree).replaceAll("(?s)\\s*\\{.*|;$", "").replaceAll("\\s+", " ");
  }

  /** The whole text after these edits, which are in the order of the text and do not overlap. */
  String with(List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Edit edit : edits) {
      result.append(text, done, start(edit.tree())).append(edit.replacement());
      done = end(edit.tree());
    }
    return result.append(text, done, text.length()).toString();
  }

  private int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  private int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }
}
