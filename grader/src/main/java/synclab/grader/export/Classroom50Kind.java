package synclab.grader.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import synclab.grader.UsageException;

/**
 * An assignment's autograder folder for Classroom 50, whose runner fetches at most 10 MiB. The jar
 * therefore leaves out Lincheck, which is most of it, and the script runs the explorer alone.
 */
final class Classroom50Kind implements Kind {
  private static final int BUNDLE_BYTES = 10 * 1024 * 1024;
  private static final List<String> LINCHECK =
      List.of("org/jetbrains/", "kotlin/", "kotlinx/", "net/bytebuddy/");

  @Override
  public String id() {
    return "classroom50";
  }

  @Override
  public List<ExportFile> files(Bundle bundle) {
    List<ExportFile> files = new ArrayList<>(bundle.courseFiles(""));
    files.add(ExportFile.resource("autograder.py", "classroom50/autograder.py"));
    try {
      files.add(new ExportFile(Bundle.JAR, withoutLincheck(bundle.jar()), false));
      if (packedSize(files) > BUNDLE_BYTES) {
        throw new UsageException(
            "with the course's jars, the set-up is larger than the 10 MiB that Classroom 50 fetches");
      }
    } catch (IOException e) {
      throw UsageException.cannot("read", bundle.jar(), e);
    }
    return files;
  }

  private static byte[] withoutLincheck(Path jar) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = ZipFile.builder().setPath(jar).get();
        ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
      in.copyRawEntries(out, entry -> LINCHECK.stream().noneMatch(entry.getName()::startsWith));
    }
    return bytes.toByteArray();
  }

  /** The platform packs the folder with gzip. */
  private static int packedSize(List<ExportFile> files) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      for (ExportFile file : files) {
        out.write(file.bytes());
      }
    }
    return packed.size();
  }

  @Override
  public String nextSteps() {
    return """
        Commit these files as CLASSROOM/autograders/ASSIGNMENT/ in your classroom50 repository, and give
        the assignment the runtime {"java": "25"}. Any JDK from 17 gives the same grades, more slowly.
        """;
  }
}
