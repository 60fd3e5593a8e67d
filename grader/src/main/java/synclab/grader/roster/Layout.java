package synclab.grader.roster;

/** The ways in which a class's submissions arrive. */
public enum Layout {
  FOLDERS("one folder or file per student"),
  GIT("git classroom, one clone per student"),
  CANVAS("Canvas"),
  MOODLE("Moodle"),
  BLACKBOARD("Blackboard");

  private final String title;

  Layout(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
