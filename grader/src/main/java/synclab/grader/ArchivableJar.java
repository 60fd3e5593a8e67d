package synclab.grader;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * The last step of packaging. ASM and Picocli are compiled for Java 5, and the JVM leaves such
 * classes, and all that are verified against them, out of its start-up caches. This gives them
 * stack map frames and Java 8's version number, and changes no instruction.
 */
final class ArchivableJar {
  private static final List<String> LIBRARIES = List.of("org/objectweb/asm", "picocli");

  private ArchivableJar() {}

  /** Rewrites the jar that the argument names. */
  public static void main(String[] args) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]))) {
      for (String library : LIBRARIES) {
        List<Path> classes;
        try (Stream<Path> files = Files.walk(jar.getPath(library))) {
          classes = files.filter(file -> file.toString().endsWith(".class")).toList();
        }
        for (Path file : classes) {
          FileTime time = Files.getLastModifiedTime(file);
          Files.write(file, upgraded(Files.readAllBytes(file)));
          Files.setLastModifiedTime(file, time);
        }
      }
    }
  }

  private static byte[] upgraded(byte[] classFile) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    ClassVisitor newer =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public void visit(
              int version,
              int access,
              String name,
              String signature,
              String superName,
              String[] interfaces) {
            super.visit(
                Math.max(version & 0xFFFF, Opcodes.V1_8),
                access,
                name,
                signature,
                superName,
                interfaces);
          }
        };
    new ClassReader(classFile).accept(newer, ClassReader.SKIP_FRAMES);
    return writer.toByteArray();
  }
}
