package synclab.grader.roster;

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
}
