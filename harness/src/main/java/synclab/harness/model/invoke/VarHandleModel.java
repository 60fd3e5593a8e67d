package synclab.harness.model.invoke;

import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;

/**
 * {@link java.lang.invoke.VarHandle}. Each access gets its arguments boxed in an array. Every mode
 * counts as volatile, so fences have nothing to add.
 */
public final class VarHandleModel extends Managed {
  private final Variable variable;

  VarHandleModel(Variable variable) {
    this.variable = variable;
  }

  public static void fullFence() {}

  public static void acquireFence() {}

  public static void releaseFence() {}

  public static void loadLoadFence() {}

  public static void storeStoreFence() {}

  public Class<?> varType() {
    return variable.type;
  }

  public @Nullable Object get(@Nullable Object[] arguments) {
    return variable.get(variable.holder(arguments), variable.key(arguments));
  }

  public void set(@Nullable Object[] arguments) {
    variable.set(variable.holder(arguments), variable.key(arguments), value(arguments, 0));
  }

  public @Nullable Object getAndSet(@Nullable Object[] arguments) {
    return variable.getAndSet(
        variable.holder(arguments), variable.key(arguments), value(arguments, 0));
  }

  public @Nullable Object compareAndExchange(@Nullable Object[] arguments) {
    return variable.compareAndExchange(
        variable.holder(arguments),
        variable.key(arguments),
        value(arguments, 0),
        value(arguments, 1));
  }

  public boolean compareAndSet(@Nullable Object[] arguments) {
    return variable.same(compareAndExchange(arguments), value(arguments, 0));
  }

  public @Nullable Object getVolatile(@Nullable Object[] arguments) {
    return get(arguments);
  }

  public @Nullable Object getOpaque(@Nullable Object[] arguments) {
    return get(arguments);
  }

  public @Nullable Object getAcquire(@Nullable Object[] arguments) {
    return get(arguments);
  }

  public void setVolatile(@Nullable Object[] arguments) {
    set(arguments);
  }

  public void setOpaque(@Nullable Object[] arguments) {
    set(arguments);
  }

  public void setRelease(@Nullable Object[] arguments) {
    set(arguments);
  }

  public boolean weakCompareAndSet(@Nullable Object[] arguments) {
    return compareAndSet(arguments);
  }

  public boolean weakCompareAndSetPlain(@Nullable Object[] arguments) {
    return compareAndSet(arguments);
  }

  public boolean weakCompareAndSetAcquire(@Nullable Object[] arguments) {
    return compareAndSet(arguments);
  }

  public boolean weakCompareAndSetRelease(@Nullable Object[] arguments) {
    return compareAndSet(arguments);
  }

  public @Nullable Object getAndSetAcquire(@Nullable Object[] arguments) {
    return getAndSet(arguments);
  }

  public @Nullable Object getAndSetRelease(@Nullable Object[] arguments) {
    return getAndSet(arguments);
  }

  public @Nullable Object compareAndExchangeAcquire(@Nullable Object[] arguments) {
    return compareAndExchange(arguments);
  }

  public @Nullable Object compareAndExchangeRelease(@Nullable Object[] arguments) {
    return compareAndExchange(arguments);
  }

  public Object getAndAdd(@Nullable Object[] arguments) {
    return apply(Variable.Operator.ADD, arguments);
  }

  public Object getAndAddAcquire(@Nullable Object[] arguments) {
    return apply(Variable.Operator.ADD, arguments);
  }

  public Object getAndAddRelease(@Nullable Object[] arguments) {
    return apply(Variable.Operator.ADD, arguments);
  }

  public Object getAndBitwiseOr(@Nullable Object[] arguments) {
    return apply(Variable.Operator.OR, arguments);
  }

  public Object getAndBitwiseOrAcquire(@Nullable Object[] arguments) {
    return apply(Variable.Operator.OR, arguments);
  }

  public Object getAndBitwiseOrRelease(@Nullable Object[] arguments) {
    return apply(Variable.Operator.OR, arguments);
  }

  public Object getAndBitwiseAnd(@Nullable Object[] arguments) {
    return apply(Variable.Operator.AND, arguments);
  }

  public Object getAndBitwiseAndAcquire(@Nullable Object[] arguments) {
    return apply(Variable.Operator.AND, arguments);
  }

  public Object getAndBitwiseAndRelease(@Nullable Object[] arguments) {
    return apply(Variable.Operator.AND, arguments);
  }

  public Object getAndBitwiseXor(@Nullable Object[] arguments) {
    return apply(Variable.Operator.XOR, arguments);
  }

  public Object getAndBitwiseXorAcquire(@Nullable Object[] arguments) {
    return apply(Variable.Operator.XOR, arguments);
  }

  public Object getAndBitwiseXorRelease(@Nullable Object[] arguments) {
    return apply(Variable.Operator.XOR, arguments);
  }

  private Object apply(Variable.Operator operator, @Nullable Object[] arguments) {
    return variable.getAndApply(
        variable.holder(arguments), variable.key(arguments), operator, value(arguments, 0));
  }

  private @Nullable Object value(@Nullable Object[] arguments, int index) {
    return arguments[variable.coordinates() + index];
  }
}
