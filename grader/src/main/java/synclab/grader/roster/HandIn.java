package synclab.grader.roster;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What one student handed in.
 *
 * @param student the platform's id, else the folder's name; unique in the class
 * @param name the name or login that the download gives beside the id; may be empty
 * @param parts the files and folders to grade
 */
public record HandIn(String student, String name, List<Part> parts, List<Note> notes) {
  /** An item under the name that the student gave it; empty for the student's own top folder. */
  public record Part(String path, Item item) {}

  /** What the student would see at the top of the submission, hidden files aside. */
  public List<Part> top() {
    List<Part> top = new ArrayList<>();
    for (Part part : parts) {
      if (!part.path().isEmpty() || !part.item().isFolder()) {
        top.add(part);
        continue;
      }
      try {
        part.item().children().stream()
            .filter(child -> !child.name().startsWith("."))
            .forEach(child -> top.add(new Part(child.name(), child)));
      } catch (IOException e) {
        top.add(new Part(part.item().name(), part.item())); // It cannot be looked into.
      }
    }
    return top;
  }
}
