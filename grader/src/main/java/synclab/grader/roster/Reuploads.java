package synclab.grader.roster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import synclab.grader.roster.HandIn.Part;

/** Canvas renames a file that is uploaded again, as in {@code H2O-1.java}. The newest counts. */
final class Reuploads {
  private static final Pattern SUFFIX =
      Pattern.compile(
          "-(?:\\d{1,2}|\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})(?=\\.|$)");
  private static final Pattern TYPE =
      Pattern.compile("\\b(?:class|interface|enum|record)\\s+(\\w+)\\s*(?:[{<(]|ext|impl)");
  private static final int READ_AT_MOST = 1 << 20;

  private Reuploads() {}

  /** Leaves out the parts that a newer one replaces, with a note for each. */
  static List<Part> newest(List<Part> newestFirst, List<Note> notes) {
    List<Part> kept = new ArrayList<>();
    for (Part part : newestFirst) {
      Optional<Part> newer = kept.stream().filter(other -> replaces(other, part)).findFirst();
      if (newer.isEmpty()) {
        kept.add(part);
      } else {
        notes.add(
            new Note(
                Note.Kind.DOUBLED,
                "%s was uploaded again. Graded the newest upload, %s."
                    .formatted(part.path(), newer.get().path())));
      }
    }
    return kept;
  }

  private static boolean replaces(Part newer, Part older) {
    if (!original(newer).equals(original(older))) {
      return false;
    }
    if (newer.path().equals(older.path()) || !older.item().extension().equals("java")) {
      return true;
    }
    // task-1.java and task-2.java may be the student's own names for two different classes.
    boolean bothNumbered =
        SUFFIX.matcher(newer.path()).find() && SUFFIX.matcher(older.path()).find();
    return !bothNumbered || !Collections.disjoint(types(newer), types(older));
  }

  private static String original(Part part) {
    return SUFFIX.matcher(part.path()).replaceAll("").replaceFirst("(?i)\\.zip$", "");
  }

  private static Set<String> types(Part part) {
    try (InputStream in = part.item().open()) {
      String source = new String(in.readNBytes(READ_AT_MOST), ISO_8859_1).replace("\0", "");
      return TYPE.matcher(source).results().map(type -> type.group(1)).collect(toSet());
    } catch (IOException e) {
      return Set.of(); // Both files stay, and grading reports the unreadable one.
    }
  }
}
