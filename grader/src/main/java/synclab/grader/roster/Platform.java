package synclab.grader.roster;

import java.util.List;

/** How one course platform names the files of a download. */
interface Platform {
  Layout layout();

  boolean recognises(Item item);

  /** Groups recognised items by student. */
  List<HandIn> submissions(List<Item> items);
}
