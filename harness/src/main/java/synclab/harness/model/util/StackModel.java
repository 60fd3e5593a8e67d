package synclab.harness.model.util;

import java.util.EmptyStackException;
import org.jspecify.annotations.Nullable;

/** {@link java.util.Stack}. */
public class StackModel<E> extends VectorModel<E> {
  public StackModel() {}

  public E push(E element) {
    addElement(element);
    return element;
  }

  public synchronized E pop() {
    return write().remove(top());
  }

  public synchronized E peek() {
    return read().get(top());
  }

  public boolean empty() {
    return size() == 0;
  }

  public synchronized int search(@Nullable Object wanted) {
    int at = lastIndexOf(wanted);
    return at < 0 ? -1 : size() - at;
  }

  private int top() {
    if (elements.isEmpty()) {
      throw new EmptyStackException();
    }
    return elements.size() - 1;
  }
}
