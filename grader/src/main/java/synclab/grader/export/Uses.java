package synclab.grader.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Which Java files of a repository need which others. A repository may hold many solutions to one
 * problem, so each must be compiled with its own helpers and no more. One file needs another if its
 * code names a top-level type of that file, and the two share a folder or it names that package.
 */
final class Uses {
  private static final Pattern NOT_CODE =
      Pattern.compile(
          "//.*|/\\*(?s:.*?)(?:\\*/|\\z)|\"\"\"(?s:.*?)(?:\"\"\"|\\z)|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)'");
  private static final Pattern TOKEN =
      Pattern.compile("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+|[{}]");
  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s++([^;\\s]++)\\s*+;");
  private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");

  private record Unit(
      String path, String code, String packageName, Set<String> declared, Set<String> named) {}

  private final Map<String, Set<String>> direct = new TreeMap<>();

  /** From each file's text by its path. */
  Uses(Map<String, String> sources) {
    List<Unit> units =
        sources.entrySet().stream()
            .map(source -> parse(source.getKey(), source.getValue()))
            .toList();
    Map<String, List<Unit>> declarers = new HashMap<>();
    units.forEach(
        unit ->
            unit.declared()
                .forEach(
                    type -> declarers.computeIfAbsent(type, name -> new ArrayList<>()).add(unit)));
    for (Unit unit : units) {
      direct.put(
          unit.path(),
          unit.named().stream()
              .flatMap(name -> declarers.getOrDefault(name, List.of()).stream())
              .filter(other -> sees(unit, other))
              .map(Unit::path)
              .collect(Collectors.toCollection(TreeSet::new)));
    }
  }

  private static Unit parse(String path, String text) {
    String code = NOT_CODE.matcher(text).replaceAll(" ");
    Set<String> topLevel = new HashSet<>();
    Set<String> own = new HashSet<>();
    Set<String> named = new HashSet<>();
    int depth = 0;
    String previous = "";
    for (Matcher tokens = TOKEN.matcher(code); tokens.find(); previous = tokens.group()) {
      String token = tokens.group();
      depth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
      (TYPE_KEYWORDS.contains(previous) && isDeclaration(code, tokens.start(), previous)
              ? own
              : named)
          .add(token);
      if (depth == 0 && own.contains(token)) {
        topLevel.add(token);
      }
    }
    named.removeAll(own);
    Matcher packageLine = PACKAGE.matcher(code);
    return new Unit(path, code, packageLine.find() ? packageLine.group(1) : "", topLevel, named);
  }

  /** In a declaration only space follows the keyword, unlike in {@code Helper.class, Other}. */
  private static boolean isDeclaration(String code, int nameStart, String keyword) {
    int end = nameStart;
    while (end > 0 && Character.isWhitespace(code.charAt(end - 1))) {
      end--;
    }
    return code.startsWith(keyword, end - keyword.length());
  }

  private static boolean sees(Unit user, Unit other) {
    return folder(user.path()).equals(folder(other.path()))
        || (!other.packageName().isEmpty()
            && user.code().contains(other.packageName() + ".")
            && root(user).equals(root(other)));
  }

  /** The folder above the unit's package. */
  private static String root(Unit unit) {
    String folder = folder(unit.path());
    String packageFolder = unit.packageName().replace('.', '/') + "/";
    return folder.endsWith(packageFolder)
        ? folder.substring(0, folder.length() - packageFolder.length())
        : folder;
  }

  /** The folder of a path: empty, or ending in a slash. */
  static String folder(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  /** The file, and then all that it needs, directly or not. */
  Set<String> needs(String file) {
    Set<String> needed = new LinkedHashSet<>(List.of(file));
    Deque<String> pending = new ArrayDeque<>(needed);
    while (!pending.isEmpty()) {
      direct.getOrDefault(pending.remove(), Set.of()).stream()
          .filter(needed::add)
          .forEach(pending::add);
    }
    return needed;
  }

  /** The files beyond its own needs that use this one, or one that it forms a cycle with. */
  List<String> outsideUsers(String file) {
    Set<String> needed = needs(file);
    List<String> cycle = needed.stream().filter(other -> needs(other).contains(file)).toList();
    return direct.entrySet().stream()
        .filter(
            user ->
                !needed.contains(user.getKey())
                    && !java.util.Collections.disjoint(user.getValue(), cycle))
        .map(Map.Entry::getKey)
        .toList();
  }
}
