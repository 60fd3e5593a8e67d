package synclab.grader.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;

/** The style sheet and the script inside a page, and the policy that lets only those two run. */
public final class Assets {
  private final String style;
  private final String script;

  private Assets(String style, String script) {
    this.style = style;
    this.script = script;
  }

  /** The styles that all pages share, and no script. */
  public static Assets base() {
    return new Assets(read(Assets.class, "base.css"), "");
  }

  /** These assets and the style sheet that lies beside {@code owner}. */
  public Assets withStyle(Class<?> owner, String resource) {
    return new Assets(style + read(owner, resource), script);
  }

  /** These assets and the script that lies beside {@code owner}. */
  public Assets withScript(Class<?> owner, String resource) {
    return new Assets(style, script + read(owner, resource));
  }

  String styleElement() {
    return "<style>" + style + "</style>";
  }

  String scriptElement() {
    return script.isEmpty() ? "" : "<script>" + script + "</script>";
  }

  /** A content security policy that also refuses {@code style} attributes and every request. */
  String policy() {
    return "default-src 'none'; base-uri 'none'; form-action 'none'; style-src "
        + hash(style)
        + (script.isEmpty() ? "" : "; script-src " + hash(script));
  }

  private static String hash(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }

  private static String read(Class<?> owner, String resource) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(resource), resource)) {
      // A browser hashes the text after it has turned CR LF into LF.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
