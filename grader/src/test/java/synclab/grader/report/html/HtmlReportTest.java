package synclab.grader.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static synclab.grader.report.Samples.AWKWARD;
import static synclab.grader.report.Samples.FORKS;
import static synclab.grader.report.Samples.HERE;
import static synclab.grader.report.Samples.broken;
import static synclab.grader.report.Samples.failing;
import static synclab.grader.report.Samples.finding;
import static synclab.grader.report.Samples.judged;
import static synclab.grader.report.Samples.passing;
import static synclab.grader.report.Samples.quoting;
import static synclab.grader.report.Samples.report;
import static synclab.grader.report.Samples.skeleton;
import static synclab.grader.report.Samples.step;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import synclab.grader.report.Browser;
import synclab.grader.report.Invocation;
import synclab.grader.report.Report;
import synclab.harness.result.Step;

class HtmlReportTest {
  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    browser = Browser.start();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  private void open(Report report) throws IOException {
    open(new HtmlReport().render(report, HERE));
  }

  private void open(String page) throws IOException {
    browser.manage().logs().get("browser"); // Empties the log.
    browser.get(Files.writeString(folder.resolve("report.html"), page).toUri().toString());
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static String shown(String selector) {
    return find("details[open] " + selector).getText();
  }

  private static void press(Keys key) {
    new Actions(browser).sendKeys(key).perform();
  }

  @Test
  void stepsByMouseAndKeyboard() throws IOException {
    open(report(failing()));
    assertThat(browser.manage().logs().get("browser").getAll())
        .as("errors, and what the policy refused")
        .isEmpty();
    assertThat(shown(".standing"))
        .contains("philosopher 4 at line 6, waits for forks[0], held by philosopher 0 forks[4]");

    press(Keys.ARROW_LEFT);
    assertThat(shown("output")).isEqualTo("Step 10 of 10: philosopher 4 waits for forks[0]");
    assertThat(shown(".listing [aria-current]")).contains("forks[right].lock();");

    find("button[value=first]").click();
    find("button[value=next]").click();
    assertThat(shown("output")).isEqualTo("Step 2 of 10: philosopher 1 takes forks[1]");
    assertThat(shown(".listing [aria-current]")).contains("forks[left].lock();");
    assertThat(shown(".standing")).contains("forks[1]").doesNotContain("waits", "forks[2]");
    assertThat(find(".picture:not([hidden]) svg").getAccessibleName())
        .contains("held by 1")
        .doesNotContain("held by 2");

    find(".lanes tbody tr:nth-child(4)").click();
    press(Keys.ARROW_DOWN);
    assertThat(shown("output")).startsWith("Step 5 of 10");
    press(Keys.HOME);
    press(Keys.ARROW_LEFT);
    assertThat(shown("output")).startsWith("Step 1 of 10");
    find("input[type=range]").sendKeys(Keys.ARROW_RIGHT);
    assertThat(shown("output")).startsWith("Step 2 of 10");
  }

  @Test
  void aRulesLinkOpensItsFinding() throws IOException {
    open(report(failing()));
    browser.findElement(By.linkText("race-free")).click();
    assertThat(browser.findElement(By.id("philosophers.race-free")).getText())
        .contains("writes meals", "synclab replay lab 3Fq9xT");
  }

  @Test
  void aStudentsTextStaysText() throws IOException {
    open(
        new HtmlReport()
            .render(quoting(AWKWARD), Invocation.of(AWKWARD), AWKWARD, List.of(AWKWARD)));
    assertThat(browser.findElements(By.cssSelector("img, #bold, [onerror]"))).isEmpty();
    assertThat(shown("summary")).contains("<b id=bold>&amp;");
    assertThat(shown(".listing [aria-current]")).contains("<b id=bold>");
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  @Test
  void thePolicyStopsAScriptThatIsNotThePagesOwn() throws IOException {
    open(
        new HtmlReport()
            .render(report(failing()), HERE)
            .replace("<main>", "<main><script>document.title = 'ran'</script>"));
    assertThat(browser.getTitle()).isEqualTo("lab - SyncLab");
    assertThat(shown("output")).isNotEmpty();
  }

  @Test
  void followsTheReadersColourScheme() throws IOException {
    open(report(passing(), skeleton()));
    List<String> backgrounds = new ArrayList<>();
    for (String scheme : List.of("dark", "light")) {
      browser.executeCdpCommand(
          "Emulation.setEmulatedMedia",
          Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
      backgrounds.add(find("body").getCssValue("background-color"));
    }
    assertThat(backgrounds).containsExactly("rgba(16, 19, 24, 1)", "rgba(246, 247, 249, 1)");
    assertThat(find("main").getText())
        .contains(
            "has not been started", "every schedule, with up to 1 spurious wake-up", "40,000");
  }

  @Test
  void aVeryLongTraceKeepsItsEnds() throws IOException {
    List<Step> steps =
        IntStream.rangeClosed(1, 5000)
            .mapToObj(i -> step("philosopher 0", Step.Kind.SYNC, 7, "turn " + i))
            .toList();
    open(report(judged("philosophers", broken(FORKS, finding(FORKS, "It loops.", steps)))));
    press(Keys.ARROW_LEFT);
    assertThat(shown("output")).isEqualTo("Step 5000 of 5000: philosopher 0 turn 5000");
    assertThat(find("tr.gap").getDomProperty("textContent")).startsWith("4,600 steps left out");
  }
}
