package synclab.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import synclab.grader.UsageException;
import synclab.grader.report.SourceText;
import synclab.grader.report.Verdict;

class IntakeTest {
  private static final byte[] CODE = "class A {}".getBytes(UTF_8);

  @TempDir Path dir;

  @Test
  void takesTheStudentsOwnSourcesFromAnIdeProject() throws IOException {
    for (String path :
        List.of(
            "src/main/java/a/A.java",
            "src/main/java/build/B.java",
            "src/main/java/module-info.java",
            "src/test/java/Helper.java",
            "target/generated/C.java",
            "out/production/A.java",
            ".git/D.java",
            ".history/A.java",
            "__MACOSX/A.java",
            "._A.java",
            "A.java~",
            "A.java.bak",
            "pom.xml")) {
      write(path, CODE);
    }
    write(
        "ATest.java",
        "import org.junit.jupiter.api.Test;\nclass ATest { @Test void a() {} }".getBytes(UTF_8));

    assertThat(paths(Intake.read(dir)))
        .containsExactly("src/main/java/a/A.java", "src/main/java/build/B.java");
  }

  @Test
  void namesAFileByItsPathOnlyWhereItsNameIsShared() {
    Submission submission =
        Intake.of(
            List.of(
                new Upload("a/S.java", CODE),
                new Upload("b/S.java", CODE),
                new Upload("b/T.java", CODE)));

    assertThat(submission.sources())
        .extracting(SourceText::name)
        .containsExactly("a/S.java", "b/S.java", "T.java");
  }

  @Test
  void opensNestedZipsAndZipsFromWindows() throws IOException {
    byte[] inner = zip(Charset.forName("IBM437"), "\u00dcbung\\A.JAVA", CODE);

    assertThat(paths(Intake.read(write("work.zip", zip(UTF_8, "lab/inner.zip", inner)))))
        .containsExactly("lab/inner.zip/\u00dcbung/A.JAVA");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../A.java",
        "a/../../A.java",
        "/A.java",
        "..\\A.java",
        "C:\\A.java",
        "../notes.txt"
      })
  void refusesAnEntryThatWouldLandOutside(String name) throws IOException {
    assertRefused(Intake.read(write("work.zip", zip(UTF_8, name, CODE))), "would land outside");
  }

  @Test
  void refusesZipsNestedTooDeep() throws IOException {
    byte[] bytes = zip(UTF_8, "A.java", CODE);
    for (int level = 1; level < Tally.MAX_NESTING; level++) {
      bytes = zip(UTF_8, "in.zip", bytes);
    }
    assertThat(Intake.read(write("fits.zip", bytes)).sources()).hasSize(1);
    assertRefused(Intake.read(write("deep.zip", zip(UTF_8, "in.zip", bytes))), "too deep");
  }

  @Test
  void refusesASourceThatInflatesPastTheLimit() throws IOException {
    assertRefused(
        Intake.read(write("big.zip", zip(UTF_8, "A.java", new byte[Tally.MAX_SOURCE_BYTES + 1]))),
        "A.java is larger than the limit of 1 MB");
  }

  @Test
  void refusesTooManyOrTooMuch() {
    assertRefused(many(Tally.MAX_SOURCES + 1, ".java", CODE), "more than 500 Java files");
    assertRefused(many(Tally.MAX_ENTRIES + 1, ".txt", CODE), "more than 20000 files");
    assertRefused(many(9, ".java", new byte[Tally.MAX_SOURCE_BYTES]), "together are larger");
    assertRefused(Intake.of("a/".repeat(41) + "A.java", ""), "more than 40 folders deep");
  }

  @Test
  void aDamagedZipCostsOnlyItself() throws IOException {
    Path damaged = write("broken.zip", CODE);
    assertThat(Intake.read(damaged).refusal())
        .isEqualTo(
            new Submission.Refusal(
                Verdict.MISSING, "broken.zip cannot be read: it is damaged, or not a zip."));

    write("A.java", CODE);
    Submission folder = Intake.read(dir);
    assertThat(paths(folder)).containsExactly("A.java");
    assertThat(folder.notes()).singleElement().asString().startsWith("broken.zip cannot be read");
  }

  @Test
  void followsNoLinkOutOfAFolder() throws IOException {
    Path elsewhere = write("elsewhere/Secret.java", CODE);
    write("work/A.java", CODE);
    Files.createSymbolicLink(dir.resolve("work/B.java"), elsewhere);
    Files.createSymbolicLink(dir.resolve("work/loop"), dir);

    Submission submission = Intake.read(dir.resolve("work"));

    assertThat(paths(submission)).containsExactly("A.java");
    assertThat(submission.notes()).containsExactly("B.java cannot be read: it is a symbolic link.");
  }

  @Test
  void aWrongPathIsAUsageError() throws IOException {
    Path text = write("notes.txt", CODE);
    assertThatThrownBy(() -> Intake.read(text))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("is not a .java file");
    assertThatThrownBy(() -> Intake.read(dir.resolve("no")))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("no such file");
  }

  private static Submission many(int count, String extension, byte[] content) {
    return Intake.of(
        IntStream.range(0, count).mapToObj(i -> new Upload("F" + i + extension, content)).toList());
  }

  private static void assertRefused(Submission submission, String reason) {
    assertThat(submission.sources()).isEmpty();
    assertThat(submission.refusal().verdict()).isEqualTo(Verdict.FORBIDDEN);
    assertThat(submission.refusal().reason()).contains(reason);
  }

  private static List<String> paths(Submission submission) {
    return submission.sources().stream().map(SourceText::path).toList();
  }

  private Path write(String path, byte[] bytes) throws IOException {
    Files.createDirectories(dir.resolve(path).getParent());
    return Files.write(dir.resolve(path), bytes);
  }

  private static byte[] zip(Charset names, String name, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content);
    }
    return bytes.toByteArray();
  }
}
