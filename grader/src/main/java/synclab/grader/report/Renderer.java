package synclab.grader.report;

/** Writes a report in one format. */
public interface Renderer {
  /** The whole document, ending in a line break. */
  String render(Report report, Invocation invocation);
}
