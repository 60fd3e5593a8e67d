package synclab.grader.compile;

import java.util.ArrayList;
import java.util.List;

/** Splits Java source into words and single symbols. It copes with code that does not compile. */
final class Tokens {
  private Tokens() {}

  /** A word or a symbol, and the offset just after it. A literal is one {@code "} token. */
  record Token(String text, int end) {
    boolean is(String other) {
      return text.equals(other);
    }

    boolean isWord() {
      return Character.isJavaIdentifierStart(text.codePointAt(0));
    }
  }

  static List<Token> of(String text) {
    List<Token> tokens = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int start = at;
      char c = text.charAt(at);
      if (Character.isWhitespace(c)) {
        at++;
      } else if (text.startsWith("//", at)) {
        at = after(text, "\n", at);
      } else if (text.startsWith("/*", at)) {
        at = after(text, "*/", at + 2);
      } else if (c == '"' || c == '\'') {
        at = afterLiteral(text, at);
        tokens.add(new Token("\"", at));
      } else {
        boolean word = Character.isJavaIdentifierPart(text.codePointAt(at));
        do {
          at += Character.charCount(text.codePointAt(at));
        } while (word
            && at < text.length()
            && Character.isJavaIdentifierPart(text.codePointAt(at)));
        tokens.add(new Token(text.substring(start, at), at));
      }
    }
    return tokens;
  }

  private static int after(String text, String closer, int from) {
    int at = text.indexOf(closer, from);
    return at < 0 ? text.length() : at + closer.length();
  }

  private static int afterLiteral(String text, int start) {
    boolean block = text.startsWith("\"\"\"", start);
    String quote = text.substring(start, start + (block ? 3 : 1));
    int at = start + quote.length();
    while (at < text.length() && !text.startsWith(quote, at)) {
      if (!block && text.charAt(at) == '\n') {
        return at;
      }
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), at + quote.length());
  }
}
