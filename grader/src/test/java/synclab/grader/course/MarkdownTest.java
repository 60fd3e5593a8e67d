package synclab.grader.course;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkdownTest {
  @Test
  void laysOutEachKindOfBlock() {
    String markdown =
        """
        # Title

        Call `wait` in a **loop**,
        see [the primer](primer.md).

        - one
          - inner
        - two

        3. third

        > quoted

        ```java
        if (a < b) {
          x *= 2;
        }
        ```

        | Rule | Holds |
        |---|---|
        | `a` | always |
        """;

    assertThat(Markdown.render(markdown, false))
        .isEqualTo(
            """
            Title
            =====

            Call `wait` in a loop, see the primer (primer.md).

              - one
                  - inner
              - two

              3. third

            | quoted

              if (a < b) {
                x *= 2;
              }

            Rule  Holds
            ----  ------
            `a`   always
            """);
  }

  @Test
  void wrapsAWideTableWithinItsColumnAndLosesNoWord() {
    String text = Markdown.render("| A | B |\n|-|-|\n| key | " + "word ".repeat(50) + "|", false);

    assertThat(text.lines()).allMatch(line -> line.length() <= 100);
    assertThat(text.lines().skip(3)).isNotEmpty().allMatch(line -> line.startsWith("     word"));
    assertThat(text.split("word", -1)).hasSize(51);
  }

  @Test
  void colourTakesNoColumnsAndNeverRunsOverALineEnd() {
    String markdown = "**" + "bold ".repeat(40) + "end** plain";
    String coloured = Markdown.render(markdown, true);

    assertThat(coloured.lines()).hasSize(3).allMatch(l -> l.matches("\u001b\\[1m.*\u001b\\[0m.*"));
    assertThat(coloured.replaceAll("\u001b\\[\\d+m", ""))
        .isEqualTo(Markdown.render(markdown, false));
  }

  @Test
  void aTextCannotSteerTheTerminal() {
    assertThat(Markdown.render("a\u001b[2Jb &#27;c\n\n    code\u001b[2J", false))
        .doesNotContain("\u001b");
  }
}
