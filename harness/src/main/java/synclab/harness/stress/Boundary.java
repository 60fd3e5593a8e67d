package synclab.harness.stress;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import synclab.harness.code.Adapter;
import synclab.harness.result.Step;

/** Where scenario code calls the solution: the baton is dropped for the length of the call. */
final class Boundary {
  private final Baton baton;
  private final BiConsumer<Step.Kind, String> recorder;

  // Both are guarded by the baton.
  private final IdentityHashMap<Object, Object> proxies = new IdentityHashMap<>();
  private final Set<Throwable> thrown = Collections.newSetFromMap(new IdentityHashMap<>());

  Boundary(Baton baton, BiConsumer<Step.Kind, String> recorder) {
    this.baton = baton;
    this.recorder = recorder;
  }

  /** The solution's object as the scenario gets to see it. */
  <T> T wrap(Class<T> type, Object target) {
    Object known = proxies.get(target);
    if (!type.isInstance(known)) {
      known =
          Proxy.newProxyInstance(
              type.getClassLoader(), new Class<?>[] {type}, new Crossing(target));
      proxies.put(target, known);
    }
    return type.cast(known);
  }

  /** Runs a constructor of the solution. */
  void construct(Adapter adapter, Object[] arguments) {
    baton.drop();
    try {
      adapter.construct(arguments);
    } catch (Throwable e) {
      baton.take();
      thrown.add(e);
      throw e;
    }
    baton.take();
  }

  /** The solution's exception, if that is what ended a thread of the scenario. */
  Optional<Throwable> origin(Throwable escaped) {
    Throwable unwrapped =
        escaped instanceof UndeclaredThrowableException ? escaped.getCause() : escaped;
    return Optional.ofNullable(unwrapped).filter(thrown::contains);
  }

  /** Only plain values are shown: any other {@code toString} may be the solution's code. */
  private static boolean isPlain(@Nullable Object value) {
    return value == null
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Boolean
        || (value instanceof String text && text.length() < 40);
  }

  private final class Crossing implements InvocationHandler {
    private final Object target;

    Crossing(Object target) {
      this.target = target;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
        throws Throwable {
      List<@Nullable Object> arguments = new ArrayList<>();
      for (Object argument : given == null ? new Object[0] : given) {
        arguments.add(
            argument != null
                    && Proxy.isProxyClass(argument.getClass())
                    && Proxy.getInvocationHandler(argument) instanceof Crossing other
                ? other.target
                : argument);
      }
      if (!baton.isMine() || method.getDeclaringClass() == Object.class) {
        return call(method, arguments);
      }
      if (method.isDefault() && target instanceof Adapter) {
        return InvocationHandler.invokeDefault(proxy, method, given);
      }
      recorder.accept(
          Step.Kind.CALL,
          "calls "
              + method.getName()
              + arguments.stream()
                  .filter(Boundary::isPlain)
                  .map(String::valueOf)
                  .collect(Collectors.joining(", ", "(", ")")));
      baton.drop();
      Object result;
      try {
        result = call(method, arguments);
      } catch (Throwable e) {
        baton.take();
        thrown.add(e);
        throw e;
      }
      baton.take();
      Class<?> type = method.getReturnType();
      recorder.accept(
          Step.Kind.RETURN,
          "returns "
              + (type != void.class && isPlain(result) ? result + " " : "")
              + "from "
              + method.getName());
      return result != null && type.isInterface() ? wrap(type, result) : result;
    }

    private @Nullable Object call(Method method, List<@Nullable Object> arguments)
        throws Throwable {
      try {
        return method.invoke(target, arguments.toArray());
      } catch (InvocationTargetException e) {
        throw e.getTargetException();
      }
    }
  }
}
