package synclab.grader.roster;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import synclab.grader.roster.HandIn.Part;

/** {@code <Assignment>_<user>_attempt_<time>_<file>}, with a receipt. The last attempt counts. */
final class Blackboard implements Platform {
  private static final Pattern NAME =
      Pattern.compile("^(.+?_.+?)_attempt_(\\d{4}(?:-\\d\\d){5})(?:\\.txt$|_(.+))", Pattern.DOTALL);
  private static final Pattern RECEIPT =
      Pattern.compile("(?m)^[^:\\n]+: *(.*) \\(([^()]+)\\)\\s*$");
  private static final int RECEIPT_BYTES = 1024;

  /** One file of the download; a receipt has no file name of its own. */
  private record Upload(String head, String time, @Nullable String file, Item item) {}

  private record Person(String user, String name) {}

  @Override
  public Layout layout() {
    return Layout.BLACKBOARD;
  }

  @Override
  public boolean recognises(Item item) {
    return NAME.matcher(item.name()).matches();
  }

  @Override
  public List<HandIn> submissions(List<Item> items) {
    var byHead = items.stream().map(Blackboard::upload).collect(groupingBy(Upload::head));
    int assignment = assignmentLength(new TreeSet<>(byHead.keySet()));
    return new TreeSet<>(byHead.keySet())
        .stream()
            .map(head -> submission(byHead.getOrDefault(head, List.of()), assignment))
            .toList();
  }

  private static Upload upload(Item item) {
    MatchResult name = NAME.matcher(item.name()).results().findFirst().orElseThrow();
    return new Upload(name.group(1), name.group(2), name.group(3), item);
  }

  /** Titles and user names may both hold underscores: the title is what all heads share. */
  private static int assignmentLength(SortedSet<String> heads) {
    String first = heads.first();
    int end = first.lastIndexOf('_', first.length() - 2) + 1;
    while (end > 0 && !heads.last().startsWith(first.substring(0, end))) {
      end = first.lastIndexOf('_', end - 2) + 1;
    }
    return end;
  }

  private static HandIn submission(List<Upload> uploads, int assignment) {
    String head = uploads.get(0).head();
    Person person =
        uploads.stream()
            .filter(upload -> upload.file() == null)
            .flatMap(receipt -> person(receipt).stream())
            .findFirst()
            .orElse(
                new Person(
                    head.substring(assignment > 0 ? assignment : head.lastIndexOf('_') + 1), ""));
    TreeSet<String> times = new TreeSet<>(uploads.stream().map(Upload::time).toList());
    List<Part> parts = new ArrayList<>();
    for (Upload upload : uploads) {
      if (upload.file() != null && upload.time().equals(times.last())) {
        parts.add(new Part(upload.file(), upload.item()));
      }
    }
    List<Note> notes = new ArrayList<>();
    if (times.size() > 1) {
      notes.add(
          new Note(
              Note.Kind.DOUBLED,
              "There are %s attempts. Graded the last, of %s."
                  .formatted(times.size(), times.last())));
    }
    return new HandIn(person.user(), person.name(), parts, notes);
  }

  /** A receipt opens with a line such as {@code Name: Full Name (user)}. */
  private static Optional<Person> person(Upload receipt) {
    try (InputStream in = receipt.item().open()) {
      return RECEIPT
          .matcher(NameEncoding.decode(firstLine(in.readNBytes(RECEIPT_BYTES))))
          .results()
          .map(line -> new Person(line.group(2), line.group(1)))
          .filter(person -> receipt.head().endsWith("_" + person.user()))
          .findFirst();
    } catch (IOException e) {
      return Optional.empty(); // The file's name gives the user too.
    }
  }

  private static byte[] firstLine(byte[] text) {
    int end = 0;
    while (end < text.length && text[end] != '\n') {
      end++;
    }
    return Arrays.copyOf(text, end);
  }
}
