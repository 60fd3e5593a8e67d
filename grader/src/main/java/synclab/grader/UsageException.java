package synclab.grader;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The call or a staff file is wrong. The command prints the message as one line and exits 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The exit code of a command that ends this way. */
  public static final int EXIT_CODE = 2;

  public UsageException(String message) {
    super(message);
  }

  /** A file could not be used: {@code action} is "read" or "write". */
  public static UsageException cannot(String action, Path path, IOException cause) {
    return new UsageException("cannot " + action + " " + path + ": " + reason(cause));
  }

  /** The cause of a failed file operation in plain words, without the file's name. */
  public static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason;
  }
}
