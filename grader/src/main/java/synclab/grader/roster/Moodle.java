package synclab.grader.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import synclab.grader.roster.HandIn.Part;

/** {@code <Full Name>_<participantId>_assignsubmission_file}, as a folder or a file's prefix. */
final class Moodle implements Platform {
  private static final Pattern NAME =
      Pattern.compile("^(.*?)_(\\d+)_assignsubmission_([a-z]+)_?(.*)", Pattern.DOTALL);

  @Override
  public Layout layout() {
    return Layout.MOODLE;
  }

  @Override
  public boolean recognises(Item item) {
    return NAME.matcher(item.name()).matches();
  }

  @Override
  public List<HandIn> submissions(List<Item> items) {
    Map<String, List<Item>> byParticipant = new TreeMap<>();
    for (Item item : items) {
      byParticipant.computeIfAbsent(parse(item).group(2), id -> new ArrayList<>()).add(item);
    }
    return byParticipant.values().stream().map(Moodle::submission).toList();
  }

  private static HandIn submission(List<Item> items) {
    List<Part> parts = new ArrayList<>();
    List<Note> notes = new ArrayList<>();
    for (Item item : items) {
      MatchResult name = parse(item);
      String path = name.group(4);
      if (!name.group(3).equals("file")) {
        notes.add(
            new Note(
                Note.Kind.EXTRA,
                "Only files are graded, not the part of kind \"" + name.group(3) + "\"."));
      } else if (parts.stream().anyMatch(part -> part.path().equals(path))) {
        notes.add(
            new Note(
                Note.Kind.DOUBLED,
                "The download has this participant twice. Not graded: " + item.name() + "."));
      } else {
        parts.add(new Part(path, item));
      }
    }
    MatchResult first = parse(items.get(0));
    return new HandIn(first.group(2), first.group(1), parts, notes);
  }

  private static MatchResult parse(Item item) {
    return NAME.matcher(item.name()).results().findFirst().orElseThrow();
  }
}
