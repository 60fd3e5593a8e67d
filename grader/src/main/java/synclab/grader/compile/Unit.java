package synclab.grader.compile;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import synclab.grader.compile.Tokens.Token;
import synclab.grader.report.SourceText;

/** One source file, with what it declares and mentions. Units are compared by identity. */
final class Unit {
  private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");
  private static final Set<String> BEFORE_A_CALL =
      Set.of("new", "return", "else", "do", "throw", "assert", "yield");

  /** The marks that people and file managers put on a spare copy of a file or a folder. */
  private static final Pattern COPY =
      Pattern.compile(
          "(?i)(?:^|[/ _.(-])(?:backups?|bak|old|orig|copy|copie|copia|kopie)\\d*(?:$|[/ _.)-])");

  final SourceText source;
  final Set<String> topLevelTypes = new LinkedHashSet<>();
  final Set<String> types = new HashSet<>();
  final Set<String> methods = new HashSet<>();
  final Set<String> words = new TreeSet<>();

  /** The simple names that single imports bring in. */
  final Set<String> imported = new HashSet<>();

  /** The packages and classes that are imported with a star. */
  final Set<String> starred = new HashSet<>();

  private String packageName = "";
  private int importOffset;

  Unit(SourceText source) {
    this.source = source;
    List<Token> tokens = Tokens.of(source.text());
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.is("{") || token.is("}")) {
        depth = Math.max(0, depth + (token.is("{") ? 1 : -1));
      } else if (depth == 0 && (token.is("package") || token.is("import"))) {
        header(tokens, i);
      } else if (token.isWord()) {
        words.add(token.text());
        if (i > 0 && i + 1 < tokens.size()) {
          declaration(tokens.get(i - 1), token.text(), tokens.get(i + 1), depth);
        }
      }
    }
  }

  private void header(List<Token> tokens, int keyword) {
    StringBuilder name = new StringBuilder();
    for (int i = keyword + 1; i < Math.min(tokens.size(), keyword + 64); i++) {
      Token token = tokens.get(i);
      if (token.is(";")) {
        if (tokens.get(keyword).is("package")) {
          packageName = name.toString();
          importOffset = token.end();
        } else if (name.toString().endsWith(".*")) {
          starred.add(name.substring(0, name.length() - 2));
        } else {
          imported.add(name.substring(name.lastIndexOf(".") + 1));
        }
        return;
      }
      name.append(token.is("static") ? "" : token.text());
    }
  }

  private void declaration(Token before, String name, Token after, int depth) {
    if (TYPE_KEYWORDS.contains(before.text())
        && (!before.is("record") || after.is("(") || after.is("<"))) {
      types.add(name);
      if (depth == 0) {
        topLevelTypes.add(name);
      }
    } else if (after.is("(")
        && (before.isWord()
            ? !BEFORE_A_CALL.contains(before.text())
            : before.is(">") || before.is("]"))) {
      methods.add(name);
    }
  }

  String packageName() {
    return packageName;
  }

  /** Where an import can go without moving any line. */
  int importOffset() {
    return importOffset;
  }

  String qualified(String type) {
    return packageName.isEmpty() ? type : packageName + "." + type;
  }

  /** The file's name without its folder and extension. */
  String stem() {
    String path = source.path();
    return path.substring(path.lastIndexOf('/') + 1).replaceFirst("\\.[^.]*$", "");
  }

  /** Whether the path says that this is a spare copy. */
  boolean isCopy() {
    return COPY.matcher(source.path()).find();
  }

  /** Whether the file is named after none of its classes, as {@code H2O (1).java} is. */
  boolean isMisnamed() {
    return !topLevelTypes.contains(stem());
  }
}
