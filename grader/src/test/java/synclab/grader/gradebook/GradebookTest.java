package synclab.grader.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import synclab.grader.roster.Layout;

class GradebookTest {
  /** The two places for grades are written %s. */
  private static final String CANVAS =
      """
      Student,ID,SIS Login ID,Section,Quiz (7),Locks (8),Current Score
      ,,,,Manual Posting,Manual Posting,
          Points Possible,,,,5.00,20.00,(read only)
      "Élève, ""Un\"\"",101,student-01,A,4,%s,80
      "Two, Student",102,student-02@example.edu,"A
      B",,%s,
      """;

  private static final List<Total> TOTALS = List.of(total("101", 200), total("102", 125));

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false,',',LF",
    "UTF-8,true,;,CRLF",
    "UTF-16LE,true,'\t',CRLF",
    "UTF-16BE,false,',',LF",
    "UTF-32LE,true,',',LF",
    "windows-1252,false,;,CRLF",
    "x-MacRoman,false,|,CR"
  })
  void onlyTheGradesChange(String encoding, boolean mark, String separator, String lineEnd) {
    String form =
        (mark ? "\uFEFF" : "")
            + CANVAS
                .replace(",", separator)
                .replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
    Charset charset = Charset.forName(encoding);
    Gradebook book = Gradebook.parse(form.formatted("", "").getBytes(charset), null);
    Filled filled = book.fill(TOTALS, Layout.CANVAS);
    assertThat(book.encode(filled)).isEqualTo(form.formatted("20", "12.5").getBytes(charset));
    assertThat(filled.remarks()).isEmpty();
    assertThat(filled.summary()).contains("2 of 2", "Locks (8)", "out of 20");
  }

  @Test
  void whatCouldNotBeJudgedIsNeverEnteredAsZero() {
    Total unjudged = new Total("101", "", 0, 10, false);
    Filled filled =
        fill(CANVAS.formatted("", ""), null, List.of(unjudged, total("999", 1)), Layout.CANVAS);
    assertThat(filled.text()).isEqualTo(CANVAS.formatted("", ""));
    assertThat(filled.remarks())
        .extracting(remark -> remark.student() + " " + remark.text())
        .containsExactly(
            "999 Not entered: no row of the gradebook matches.",
            "101 Not entered: the grader could not judge all of this submission. Grade it by hand.",
            "102 No submission matches; row left as it was.");
  }

  @Test
  void anExcuseStaysAndAReplacedGradeIsListed() {
    Filled filled = fill(CANVAS.formatted("EX", "3"), "locks", TOTALS, Layout.CANVAS);
    assertThat(filled.text()).isEqualTo(CANVAS.formatted("EX", "12.5"));
    assertThat(filled.remarks())
        .extracting(Filled.Remark::text)
        .containsExactly("Not entered: the gradebook says EX.", "Replaced 3 with 12.5.");
  }

  @Test
  void aDoubtfulColumnIsNotGuessed() {
    assertThatThrownBy(() -> fill(CANVAS.formatted("1", ""), null, TOTALS, Layout.CANVAS))
        .hasMessageContainingAll("--column", "Quiz (7); Locks (8)");
    assertThatThrownBy(() -> fill(CANVAS, "Exam", TOTALS, Layout.CANVAS))
        .hasMessageContaining("no assignment is called Exam");
  }

  @Test
  void anExportWithoutAssignmentsGetsAColumn() {
    assertThat(fill("Student,ID,Section\nOne,101,A\nX,5,A", null, TOTALS, Layout.CANVAS).text())
        .isEqualTo("Student,ID,Section,SyncLab\nOne,101,A,200\nX,5,A,");
  }

  @Test
  void foldersMatchByLoginOrWholeNameButNeverTwice() {
    String empty = CANVAS.formatted("", "");
    List<Total> byLogin = List.of(total("Student-01", 200), total("student-02", 100));
    assertThat(fill(empty, null, byLogin, Layout.FOLDERS).text())
        .isEqualTo(CANVAS.formatted("20", "10"));
    List<Total> twice = List.of(total("Student Two", 200), total("student-02", 100));
    Filled filled = fill(empty, null, twice, Layout.FOLDERS);
    assertThat(filled.text()).isEqualTo(empty);
    assertThat(filled.remarks().toString()).contains("2 submissions match the same row");
  }

  @Test
  void onePlatformsIdsMeanNothingToAnother() {
    String empty = CANVAS.formatted("", "");
    assertThat(fill(empty, null, TOTALS, Layout.MOODLE).text()).isEqualTo(empty);
  }

  @ParameterizedTest
  @CsvSource({
    "Identifier,Participant ,Grade,Maximum Grade,Last modified (grade)",
    "ID,Teilnehmer/in,Bewertung,Bestwertung,Zuletzt geändert (Bewertung)",
    "識別子,参加者,評点,最大評点,最終更新日時 （評点）"
  })
  void moodleColumnsAreFoundInAnyLanguageAndOrder(
      String id, String participant, String grade, String maximum, String modified) {
    String form =
        "sep=;\n"
            + String.join(";", modified, id, maximum, "x", grade)
            + ("\n-;" + participant + "101;10,00;a;%s")
            + ("\n-;" + participant + "102;10,00;b;%s\n");
    assertThat(fill(form.formatted("", "\"\""), null, TOTALS, Layout.MOODLE).text())
        .isEqualTo(form.formatted("10", "\"6,25\""));
  }

  @Test
  void aSpreadsheetMayHaveMovedColumnsAndRespeltNumbers() {
    String form = "Lab (1),ID,Student,Section\n2.0E+01,,Points Possible,\n%s,101.0,One,A\n";
    assertThat(fill(form.formatted(""), null, TOTALS, Layout.CANVAS).text())
        .isEqualTo(form.formatted("20"));
    assertThatThrownBy(() -> fill(form.replace("2.0E+01", "#REF!"), null, TOTALS, Layout.CANVAS))
        .hasMessageContaining("is worth \"#REF!\"");
  }

  @Test
  void otherFilesAreRefusedWithTheCause() {
    assertThatThrownBy(() -> fill("PK\3\4...", null, TOTALS, Layout.CANVAS))
        .hasMessageContaining("Export it as CSV");
    assertThatThrownBy(() -> fill("student,problem\ns1,h2o\n", null, TOTALS, Layout.CANVAS))
        .hasMessageContaining("neither");
    assertThatThrownBy(() -> fill("Student,ID\n\"One,1\n", null, TOTALS, Layout.CANVAS))
        .hasMessageContaining("line 2 is never closed");
  }

  private static Filled fill(String csv, @Nullable String column, List<Total> totals, Layout from) {
    return Gradebook.parse(csv.getBytes(UTF_8), column).fill(totals, from);
  }

  private static Total total(String student, int score) {
    return new Total(student, "", score, 200, true);
  }
}
