package synclab.grader.report.text;

import synclab.grader.Ink;
import synclab.grader.report.Invocation;

/** Whether a report is coloured. */
enum Palette {
  PLAIN,
  ANSI;

  static Palette of(Invocation invocation) {
    return invocation.colour() ? ANSI : PLAIN;
  }

  String paint(Ink ink, String text) {
    return ink.paint(text, this == ANSI);
  }
}
