package synclab.grader.roster;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import synclab.grader.roster.HandIn.Part;

/** {@code <name>[_LATE]_<userId>_<attachmentId>_<file>}, or {@code [LATE_]anon_<id>_...}. */
final class Canvas implements Platform {
  private static final Pattern IDS = Pattern.compile("(?=_(\\d+)_(\\d+)_(.+))", Pattern.DOTALL);
  private static final Pattern ANONYMOUS =
      Pattern.compile("((?:LATE_)?anon)_([A-Za-z0-9]+)_(\\d+)_(.+)", Pattern.DOTALL);
  private static final Pattern TYPED_IN =
      Pattern.compile("(.+)_([A-Za-z0-9]+)_()((?:text|link)\\.html)");

  private record Upload(String head, String user, String attachment, String file, Item item) {
    boolean late() {
      return head.endsWith("_LATE") || head.startsWith("LATE_");
    }

    String name() {
      return head.replaceFirst("_LATE$|^LATE_", "").replaceFirst("^anon$", "");
    }
  }

  @Override
  public Layout layout() {
    return Layout.CANVAS;
  }

  @Override
  public boolean recognises(Item item) {
    return !readings(item).isEmpty();
  }

  @Override
  public List<HandIn> submissions(List<Item> items) {
    List<List<Upload>> readings = items.stream().map(Canvas::readings).toList();
    Comparator<Upload> likeliest = likeliestFirst(readings);
    return readings.stream()
        .map(ways -> ways.stream().min(likeliest).orElseThrow())
        .collect(groupingBy(Upload::user))
        .values()
        .stream()
        .map(Canvas::submission)
        .toList();
  }

  /** Both the student's name and the file's may hold numbers, so a name can read several ways. */
  private static List<Upload> readings(Item item) {
    Matcher anonymous = ANONYMOUS.matcher(item.name());
    if (anonymous.matches()) {
      return List.of(upload(anonymous, item));
    }
    List<Upload> readings = new ArrayList<>();
    for (Matcher ids = IDS.matcher(item.name()); ids.find(); ) {
      String head = item.name().substring(0, ids.start());
      readings.add(new Upload(head, ids.group(1), ids.group(2), ids.group(3), item));
    }
    Matcher typed = TYPED_IN.matcher(item.name());
    return readings.isEmpty() && typed.matches() ? List.of(upload(typed, item)) : readings;
  }

  private static Upload upload(Matcher match, Item item) {
    return new Upload(match.group(1), match.group(2), match.group(3), match.group(4), item);
  }

  /** Prefers the reading after LATE, then the one whose ids are as long as the class's are. */
  private static Comparator<Upload> likeliestFirst(List<List<Upload>> readings) {
    List<Upload> certain =
        readings.stream()
            .filter(ways -> ways.size() == 1 && !ways.get(0).attachment().isEmpty())
            .map(ways -> ways.get(0))
            .toList();
    Comparator<Upload> order = Comparator.comparing(upload -> !upload.head().endsWith("_LATE"));
    if (certain.isEmpty()) {
      return order.thenComparingInt(
          upload -> -Math.min(4, Math.min(upload.user().length(), upload.attachment().length())));
    }
    int user = median(certain, upload -> upload.user().length());
    int attachment = median(certain, upload -> upload.attachment().length());
    return order.thenComparingInt(
        upload ->
            Math.abs(upload.user().length() - user)
                + Math.abs(upload.attachment().length() - attachment));
  }

  private static int median(List<Upload> uploads, ToIntFunction<Upload> measure) {
    return uploads.stream().mapToInt(measure).sorted().toArray()[uploads.size() / 2];
  }

  private static HandIn submission(List<Upload> uploads) {
    List<Note> notes = new ArrayList<>();
    if (uploads.stream().anyMatch(Upload::late)) {
      notes.add(new Note(Note.Kind.LATE, "Canvas marks this as late. No points were taken off."));
    }
    List<Part> newestFirst =
        uploads.stream()
            .sorted(
                Comparator.comparing((Upload upload) -> new BigInteger("0" + upload.attachment()))
                    .thenComparing(upload -> upload.file().length())
                    .thenComparing(Upload::file)
                    .reversed())
            .map(upload -> new Part(upload.file(), upload.item()))
            .toList();
    List<Part> parts = Reuploads.newest(newestFirst, notes);
    return new HandIn(uploads.get(0).user(), uploads.get(0).name(), parts, notes);
  }
}
