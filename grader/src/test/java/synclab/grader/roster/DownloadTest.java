package synclab.grader.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import synclab.grader.UsageException;

class DownloadTest {
  private static final Download.Hints HINTS =
      new Download.Hints(Set.of("h2o", "barrier"), path -> path.endsWith("out"), null);

  @TempDir Path dir;

  @Test
  void foldersZipsAndLooseFilesAreStudents() throws IOException {
    assertThat(everyWay("a/H2O.java", "b.zip", "c.java", "d/", "e.tar.gz", "notes.txt", "._a"))
        .containsExactly(
            "FOLDERS", "a||", "b||b.zip", "c||c.java", "d||", "e||e.tar.gz", "ignored notes.txt");
  }

  @Test
  void twoSubmissionsUnderOneNameKeepARowEach() throws IOException {
    assertThat(everyWay("a/H2O.java", "a.zip", "b/H2O.java", "b (1)/H2O.java"))
        .containsExactly(
            "FOLDERS", "a|| DOUBLED", "a (2)||a.zip DOUBLED", "b|| DOUBLED", "b (1)|| DOUBLED");
  }

  @ParameterizedTest
  @CsvSource({
    "a/H2O.java,a/Util.java",
    "a/src/x/H2O.java,a/test/T.java",
    "a/h2o/H2O.java,a/barrier/Barrier.java",
    "a/lab/H2O.java,a/README.md"
  })
  void aLoneStudentIsNotAWrapper(String first, String second) throws IOException {
    assertThat(describe(zip(UTF_8, first, second))).containsExactly("FOLDERS", "a||");
  }

  @Test
  void canvasIdsAreFoundAmongOtherNumbers() throws IOException {
    assertThat(
            everyWay(
                "one_1001_500001_H2O.java",
                "two_2_1002_500002_H2O.java",
                "three_LATE_1003_500003_3_2_H2O.java",
                "four_1004_500004_20260101_120000_work.zip",
                "five_1005_text.html",
                "stray.java"))
        .containsExactly(
            "CANVAS",
            "1001|one|H2O.java",
            "1002|two_2|H2O.java",
            "1003|three|3_2_H2O.java LATE",
            "1004|four|20260101_120000_work.zip",
            "1005|five|text.html",
            "stray||stray.java MISNAMED");
  }

  @Test
  void canvasCanBeAnonymous() throws IOException {
    assertThat(everyWay("anon_aB3xZ_77_H2O.java", "LATE_anon_12345_78_H2O.java"))
        .containsExactly("CANVAS", "12345||H2O.java LATE", "aB3xZ||H2O.java");
  }

  @Test
  void theNewestCanvasUploadCounts() throws IOException {
    assertThat(
            everyWay(
                "one_1_98_H2O.java=class H2O {}",
                "one_1_99_H2O-7.java=class H2O {}",
                "one_1_100_H2O-0f8fad5b-d9cb-469f-a165-70867728950e.java=class H2O {}",
                "two_2_101_task-1.java=class A {}",
                "two_2_102_task-2.java=class B {}"))
        .containsExactly(
            "CANVAS",
            "1|one|H2O-0f8fad5b-d9cb-469f-a165-70867728950e.java DOUBLED DOUBLED",
            "2|two|task-2.java,task-1.java");
  }

  @Test
  void datedFoldersAreNotCanvas() throws IOException {
    assertThat(everyWay("lab_2026_01_a/H2O.java", "lab_2026_01_b/H2O.java"))
        .containsExactly("FOLDERS", "lab_2026_01_a||", "lab_2026_01_b||");
  }

  @Test
  void moodleComesInFoldersOrFlat() throws IOException {
    assertThat(
            everyWay(
                "Student One_11_assignsubmission_file/H2O.java",
                "Student_Two_12_assignsubmission_file_/src/H2O.java",
                "Student Three_13_assignsubmission_file_My_1_2_H2O.java",
                "Student Four_14_assignsubmission_onlinetext_/onlinetext.html"))
        .containsExactly(
            "MOODLE",
            "11|Student One|",
            "12|Student_Two|",
            "13|Student Three|My_1_2_H2O.java",
            "14|Student Four| EXTRA");
  }

  @Test
  void theLastBlackboardAttemptCounts() throws IOException {
    assertThat(
            everyWay(
                "Lab_3_s_1_attempt_2026-01-02-10-00-00_Old.java",
                "Lab_3_s_1_attempt_2026-01-03-09-00-00_H2O.java",
                "Lab_3_s_1_attempt_2026-01-03-09-00-00.txt=Name: Student One (s_1)\r\nMore",
                "Lab_3_t_2_attempt_2026-01-02-10-00-00.txt"))
        .containsExactly("BLACKBOARD", "s_1|Student One|H2O.java DOUBLED", "t_2||");
  }

  @Test
  void clonesKeepTheirFolderNameAndGiveTheLogin() throws IOException {
    assertThat(everyWay("os-lab-s-1/.git/HEAD", "os-lab-t2/.git/HEAD", "os-lab-t2/H2O.java"))
        .containsExactly("GIT", "os-lab-s-1|s-1|", "os-lab-t2|t2|");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,Étudiant 学生",
    "IBM437,Schüler Étudiant",
    "IBM850,Øvelse Número",
    "windows-1252,Schüler Élève",
    "IBM866,Студент Первый",
    "windows-1251,Студент Первый",
    "Shift_JIS,学生いち",
    "GBK,学生甲一张",
    "EUC-KR,학생일"
  })
  void namesAreReadInAnyEncoding(String encoding, String name) throws IOException {
    Path zip = zip(Charset.forName(encoding), name + "_7_assignsubmission_file/H2O.java");
    assertThat(describe(zip)).containsExactly("MOODLE", "7|" + name + "|");
  }

  @Test
  void backslashesAndDecomposedAccentsReadAsUsual() throws IOException {
    assertThat(describe(zip(UTF_8, "e\u0301\\H2O.java", "b\\H2O.java", "../x.java")))
        .containsExactly("FOLDERS", "b||", "\u00e9||", "ignored ..");
  }

  @Test
  void aFolderHoldingOnlyThePlatformsZipStandsForIt() throws IOException {
    zip(UTF_8, "one_1_2_H2O.java");
    Files.createDirectory(dir.resolve("out"));
    assertThat(describe(dir)).containsExactly("CANVAS", "1|one|H2O.java");
  }

  @Test
  void aWrongDownloadIsRefusedWithTheCause() throws IOException {
    assertThatThrownBy(() -> describe(dir)).hasMessageContaining("no submissions");
    assertThatThrownBy(() -> describe(dir.resolve("x"))).hasMessageContaining("no folder or zip");
    Path zip = zip(UTF_8, "a/H2O.java");
    Files.write(zip, Arrays.copyOf(Files.readAllBytes(zip), 40));
    assertThatThrownBy(() -> describe(zip))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("cut short");
  }

  /** Reads the files zipped, zipped inside a folder, and unpacked; all three must agree. */
  private List<String> everyWay(String... files) throws IOException {
    List<String> zipped = describe(zip(UTF_8, files));
    String[] wrapped =
        Stream.concat(Stream.of("__MACOSX/._x"), Stream.of(files).map(file -> "week 3/" + file))
            .toArray(String[]::new);
    assertThat(describe(zip(UTF_8, wrapped))).isEqualTo(zipped);
    for (String file : files) {
      Path path = dir.resolve("unpacked").resolve(file.replaceFirst("(?s)=.*", ""));
      Files.createDirectories(file.endsWith("/") ? path : path.resolve("..").normalize());
      if (!file.endsWith("/")) {
        Files.write(path, content(file));
      }
    }
    assertThat(describe(dir.resolve("unpacked"))).isEqualTo(zipped);
    return zipped;
  }

  /** Each file is {@code name} or {@code name=content}. */
  private Path zip(Charset encoding, String... files) throws IOException {
    Path zip = dir.resolve("download.zip");
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(zip)) {
      out.setEncoding(encoding.name());
      out.setUseLanguageEncodingFlag(false);
      for (String file : files) {
        out.putArchiveEntry(new ZipArchiveEntry(file.replaceFirst("(?s)=.*", "")));
        out.write(content(file));
        out.closeArchiveEntry();
      }
    }
    return zip;
  }

  private static byte[] content(String file) {
    return file.replaceFirst("[^=]*=?", "").getBytes(UTF_8);
  }

  private static List<String> describe(Path path) throws IOException {
    try (Download download = Download.open(path, HINTS)) {
      Roster roster = download.roster();
      return Stream.of(
              Stream.of(roster.layout().name()),
              roster.submissions().stream().map(DownloadTest::describe),
              roster.ignored().stream().map(name -> "ignored " + name))
          .flatMap(lines -> lines)
          .toList();
    }
  }

  private static String describe(HandIn submission) {
    List<String> parts = submission.parts().stream().map(HandIn.Part::path).toList();
    return String.join("|", submission.student(), submission.name(), String.join(",", parts))
        + String.join("", submission.notes().stream().map(note -> " " + note.kind()).toList());
  }
}
