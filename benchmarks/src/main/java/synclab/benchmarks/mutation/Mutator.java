package synclab.benchmarks.mutation;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;
import synclab.benchmarks.mutation.Mutant.Operator;
import synclab.benchmarks.mutation.Source.Edit;

/**
 * Makes every mutant of a source file. It looks only at syntax, so a few of them do not compile.
 */
final class Mutator extends TreeScanner<@Nullable Void, @Nullable Void> {
  private static final Set<String> SIGNALS =
      Set.of(
          "notify",
          "notifyAll",
          "signal",
          "signalAll",
          "release",
          "unlock",
          "countDown",
          "put",
          "unpark");
  private static final Set<String> WAITS =
      Set.of("wait", "await", "acquire", "acquireUninterruptibly", "lock", "take", "park");
  private static final Set<String> COUNTED =
      Set.of("Semaphore", "CyclicBarrier", "CountDownLatch", "ArrayBlockingQueue");
  private static final Set<String> MAY_BE_FAIR =
      Set.of(
          "Semaphore",
          "ReentrantLock",
          "ReentrantReadWriteLock",
          "ArrayBlockingQueue",
          "SynchronousQueue");
  private static final Map<Tree.Kind, String> OTHER_BOUND =
      Map.of(
          Tree.Kind.LESS_THAN,
          "<=",
          Tree.Kind.LESS_THAN_EQUAL,
          "<",
          Tree.Kind.GREATER_THAN,
          ">=",
          Tree.Kind.GREATER_THAN_EQUAL,
          ">");

  private final Source source;
  private final List<Mutant> mutants = new ArrayList<>();
  private final Set<String> texts = new HashSet<>();
  private final Map<String, Integer> changes = new HashMap<>();

  /** The method or field that is being scanned. */
  private String member = "";

  private Mutator(Source source) {
    this.source = source;
  }

  static List<Mutant> mutate(String text) {
    Mutator mutator = new Mutator(Source.parse(text));
    mutator.scan(mutator.source.unit(), null);
    return List.copyOf(mutator.mutants);
  }

  @Override
  public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
    String outer = member;
    member = method.getReturnType() == null ? "constructor" : method.getName().toString();
    dropModifier(Operator.LOCK_DROPPED, method.getModifiers(), Modifier.SYNCHRONIZED);
    dropMutexes(method);
    super.visitMethod(method, null);
    member = outer;
    return null;
  }

  @Override
  public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
    String outer = member;
    member = outer.isEmpty() ? variable.getName().toString() : outer;
    dropModifier(Operator.VOLATILE_REMOVED, variable.getModifiers(), Modifier.VOLATILE);
    super.visitVariable(variable, null);
    member = outer;
    return null;
  }

  /** The grader interrupts nobody and its callbacks never throw, so handlers are left alone. */
  @Override
  public @Nullable Void visitCatch(CatchTree handler, @Nullable Void unused) {
    return null;
  }

  @Override
  public @Nullable Void visitSynchronized(SynchronizedTree block, @Nullable Void unused) {
    add(
        Operator.LOCK_DROPPED,
        source.summaryOf(block),
        new Edit(block, source.textOf(block.getBlock())));
    return super.visitSynchronized(block, null);
  }

  @Override
  public @Nullable Void visitWhileLoop(WhileLoopTree loop, @Nullable Void unused) {
    add(
        Operator.WHILE_TO_IF,
        source.summaryOf(loop),
        new Edit(loop, source.textOf(loop).replaceFirst("while", "if")));
    return super.visitWhileLoop(loop, null);
  }

  @Override
  public @Nullable Void visitBlock(BlockTree block, @Nullable Void unused) {
    List<? extends StatementTree> statements = block.getStatements();
    for (int i = 1; i < statements.size(); i++) {
      StatementTree first = statements.get(i - 1);
      StatementTree second = statements.get(i);
      boolean matters = synchronizes(first) || synchronizes(second);
      boolean compiles =
          !(first instanceof VariableTree variable
                  && source.textOf(second).contains(variable.getName()))
              && !(second instanceof ReturnTree);
      if (matters && compiles) {
        add(
            Operator.MOVED,
            source.summaryOf(first) + " after " + source.summaryOf(second),
            new Edit(first, source.textOf(second)),
            new Edit(second, source.textOf(first)));
      }
    }
    return super.visitBlock(block, null);
  }

  @Override
  public @Nullable Void visitExpressionStatement(
      ExpressionStatementTree statement, @Nullable Void unused) {
    String called = methodCalledBy(statement);
    String text = source.textOf(statement);
    String summary = source.summaryOf(statement);
    if (called.equals("run")) {
      add(Operator.CALLBACK_DROPPED, summary, new Edit(statement, ""));
      add(Operator.CALLBACK_TWICE, summary, new Edit(statement, text + " " + text));
    } else if (SIGNALS.contains(called) || WAITS.contains(called)) {
      add(
          SIGNALS.contains(called) ? Operator.SIGNAL_DROPPED : Operator.WAIT_DROPPED,
          summary,
          new Edit(statement, ""));
    } else if (!member.equals("constructor")) {
      add(Operator.UPDATE_DROPPED, summary, new Edit(statement, ""));
    }
    if (called.equals("notifyAll") || called.equals("signalAll")) {
      add(Operator.WAKE_ONE, summary, new Edit(statement, text.replace("All(", "(")));
    }
    if (statement.getExpression() instanceof MethodInvocationTree call
        && (called.equals("acquire") || called.equals("release"))) {
      call.getArguments().forEach(count -> offByOne(call, count));
    }
    return super.visitExpressionStatement(statement, null);
  }

  @Override
  public @Nullable Void visitBinary(BinaryTree binary, @Nullable Void unused) {
    ExpressionTree left = binary.getLeftOperand();
    ExpressionTree right = binary.getRightOperand();
    String bound = OTHER_BOUND.get(binary.getKind());
    if (bound != null) {
      replace(
          Operator.OFF_BY_ONE,
          binary,
          source.textOf(left) + " " + bound + " " + source.textOf(right));
    } else if (binary.getKind() == Tree.Kind.EQUAL_TO
        && right.getKind() != Tree.Kind.NULL_LITERAL) {
      offByOne(binary, right);
    } else if (binary.getKind() == Tree.Kind.CONDITIONAL_AND
        || binary.getKind() == Tree.Kind.CONDITIONAL_OR) {
      replace(Operator.CONDITION_DROPPED, binary, source.textOf(left));
      replace(Operator.CONDITION_DROPPED, binary, source.textOf(right));
    }
    return super.visitBinary(binary, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree creation, @Nullable Void unused) {
    String type = source.textOf(creation.getIdentifier()).replaceAll("<.*", "");
    for (ExpressionTree argument : creation.getArguments()) {
      if (argument.getKind() != Tree.Kind.BOOLEAN_LITERAL) {
        if (COUNTED.contains(type)) {
          offByOne(creation, argument);
        }
      } else if (MAY_BE_FAIR.contains(type) && ((LiteralTree) argument).getValue().equals(true)) {
        add(Operator.FAIRNESS_OFF, source.summaryOf(creation), new Edit(argument, "false"));
      }
    }
    return super.visitNewClass(creation, null);
  }

  /** Drops every use, within one method, of something that the method both takes and gives back. */
  private void dropMutexes(MethodTree method) {
    Map<String, List<ExpressionStatementTree>> uses = new TreeMap<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitExpressionStatement(
          ExpressionStatementTree statement, @Nullable Void unused) {
        if (synchronizes(statement)
            && statement.getExpression() instanceof MethodInvocationTree call
            && call.getMethodSelect() instanceof MemberSelectTree select) {
          uses.computeIfAbsent(source.textOf(select.getExpression()), key -> new ArrayList<>())
              .add(statement);
        }
        return null;
      }
    }.scan(method.getBody(), null);
    uses.forEach(
        (mutex, statements) -> {
          List<String> calls = statements.stream().map(Mutator::methodCalledBy).toList();
          if (calls.stream().anyMatch(WAITS::contains)
              && calls.stream().anyMatch(SIGNALS::contains)) {
            add(
                Operator.LOCK_DROPPED,
                mutex,
                statements.stream().map(statement -> new Edit(statement, "")).toArray(Edit[]::new));
          }
        });
  }

  private void dropModifier(Operator operator, ModifiersTree modifiers, Modifier modifier) {
    if (modifiers.getFlags().contains(modifier)) {
      add(
          operator,
          modifier.toString(),
          new Edit(modifiers, source.textOf(modifiers).replace(modifier.toString(), "")));
    }
  }

  private void offByOne(Tree context, ExpressionTree count) {
    for (String shift : List.of(" + 1", " - 1")) {
      add(
          Operator.OFF_BY_ONE,
          source.summaryOf(context) + " with" + shift,
          new Edit(count, source.textOf(count) + shift));
    }
  }

  private void replace(Operator operator, Tree tree, String replacement) {
    add(
        operator,
        source.summaryOf(tree) + " to " + replacement.replaceAll("\\s+", " "),
        new Edit(tree, replacement));
  }

  private void add(Operator operator, String detail, Edit... edits) {
    String text = source.with(List.of(edits));
    if (!text.equals(source.text()) && texts.add(text)) {
      String change = member + ": " + operator.id() + " " + detail;
      int occurrence = changes.merge(change, 1, Integer::sum);
      mutants.add(
          new Mutant(operator, occurrence == 1 ? change : change + " #" + occurrence, text));
    }
  }

  private static boolean synchronizes(StatementTree statement) {
    String called = methodCalledBy(statement);
    return statement instanceof SynchronizedTree
        || statement instanceof WhileLoopTree
        || SIGNALS.contains(called)
        || WAITS.contains(called);
  }

  /** The name of the method, if the statement is one call; else the empty string. */
  private static String methodCalledBy(StatementTree statement) {
    if (statement instanceof ExpressionStatementTree expression
        && expression.getExpression() instanceof MethodInvocationTree call) {
      return call.getMethodSelect() instanceof MemberSelectTree select
          ? select.getIdentifier().toString()
          : call.getMethodSelect().toString();
    }
    return "";
  }
}
