package synclab.harness.code;

import java.lang.reflect.Method;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import synclab.harness.code.ClassIndex.Member;
import synclab.harness.problem.Shape;

/** Generates the {@link Adapter} of one class. It has no line numbers, so no trace shows it. */
final class AdapterWriter {
  private static final String INSTANCE = "instance";

  private final ClassNode adapter = new ClassNode();
  private final Fit fit;
  private final Type target;

  private AdapterWriter(Fit fit) {
    this.fit = fit;
    this.target = Type.getObjectType(fit.type().name);
  }

  static ClassNode write(Shape<?> shape, Fit fit, ClassIndex index) {
    String name = fit.type().name + "$$Adapter";
    while (index.isOwn(name)) {
      name += "$";
    }
    AdapterWriter writer = new AdapterWriter(fit);
    writer.header(name, shape);
    writer.construct(shape);
    ShapeMatcher.methods(shape).forEach(writer::forward);
    return writer.adapter;
  }

  private void header(String name, Shape<?> shape) {
    String[] interfaces = {
      Type.getInternalName(Adapter.class), Type.getInternalName(shape.calls())
    };
    adapter.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
        name,
        null,
        ClassIndex.OBJECT,
        interfaces);
    adapter.visitField(Opcodes.ACC_PRIVATE, INSTANCE, target.getDescriptor(), null, null);
    GeneratorAdapter code = method("<init>", "()V");
    code.loadThis();
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, ClassIndex.OBJECT, "<init>", "()V", false);
    code.returnValue();
  }

  private void construct(Shape<?> shape) {
    GeneratorAdapter code = method("construct", "([Ljava/lang/Object;)V");
    fit.constructors()
        .forEach(
            (index, constructor) -> {
              Label other = new Label();
              code.loadArg(0);
              code.arrayLength();
              code.push(shape.constructors().get(index).size());
              code.ifICmp(GeneratorAdapter.NE, other);
              code.loadThis();
              instantiate(code, constructor);
              code.visitFieldInsn(Opcodes.PUTFIELD, adapter.name, INSTANCE, target.getDescriptor());
              code.returnValue();
              code.mark(other);
              code.visitFrame(
                  Opcodes.F_NEW,
                  2,
                  new Object[] {adapter.name, "[Ljava/lang/Object;"},
                  0,
                  new Object[0]);
            });
    code.throwException(
        Type.getType(IllegalArgumentException.class), "The solution has no such constructor.");
  }

  /** Leaves {@code new Outer().new Inner(arguments)} on the stack. */
  private void instantiate(GeneratorAdapter code, Member constructor) {
    code.newInstance(target);
    code.dup();
    for (int i = fit.outers().size() - 1; i >= 0; i--) {
      code.newInstance(Type.getObjectType(fit.outers().get(i).owner()));
      code.dup();
    }
    for (Member outer : fit.outers()) {
      code.visitMethodInsn(
          Opcodes.INVOKESPECIAL, outer.owner(), "<init>", outer.descriptor(), false);
    }
    Type[] parameters = ShapeMatcher.sourceParameters(fit.type(), constructor);
    for (int i = 0; i < parameters.length; i++) {
      code.loadArg(0);
      code.push(i);
      code.visitInsn(Opcodes.AALOAD);
      Conversions.emit(code, Type.getType(Object.class), parameters[i]);
    }
    code.visitMethodInsn(
        Opcodes.INVOKESPECIAL, constructor.owner(), "<init>", constructor.descriptor(), false);
  }

  private void forward(Method wanted) {
    GeneratorAdapter code = method(wanted.getName(), Type.getMethodDescriptor(wanted));
    Member member = fit.methods().get(wanted);
    if (member == null) {
      code.throwException(
          Type.getType(UnsupportedOperationException.class),
          "The solution has no method " + wanted.getName() + ".");
      return;
    }
    boolean isStatic = member.is(Opcodes.ACC_STATIC);
    if (!isStatic) {
      code.loadThis();
      code.visitFieldInsn(Opcodes.GETFIELD, adapter.name, INSTANCE, target.getDescriptor());
    }
    Type[] given = Type.getArgumentTypes(wanted);
    Type[] parameters = Type.getArgumentTypes(member.descriptor());
    for (int i = 0; i < given.length; i++) {
      code.loadArg(i);
      Conversions.emit(code, given[i], parameters[i]);
    }
    code.visitMethodInsn(
        isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
        target.getInternalName(),
        member.name(),
        member.descriptor(),
        false);
    Conversions.emit(code, Type.getReturnType(member.descriptor()), Type.getReturnType(wanted));
    code.returnValue();
  }

  private GeneratorAdapter method(String name, String descriptor) {
    return new GeneratorAdapter(
        adapter.visitMethod(Opcodes.ACC_PUBLIC, name, descriptor, null, null),
        Opcodes.ACC_PUBLIC,
        name,
        descriptor);
  }
}
