package synclab.grader.report.html;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Map;

/** Runs the compiled templates. Each is compiled into the package that its folder names. */
public final class Templates {
  private static final TemplateEngine ENGINE =
      TemplateEngine.createPrecompiled(
          null, ContentType.Html, Templates.class.getClassLoader(), "synclab.grader");

  private Templates() {}

  /** Fills a template, named as in {@code report/html/report.jte}, with its parameters by name. */
  public static String render(String template, Map<String, Object> parameters) {
    StringOutput page = new StringOutput();
    ENGINE.render(template, parameters, page);
    return page.toString().strip() + "\n";
  }
}
