package synclab.harness.code;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import synclab.harness.code.ClassIndex.Member;

/** What a submission may use besides itself. Whatever is not named here is forbidden. */
final class AllowList {
  /** What becomes of a call. */
  enum Verdict {
    ALLOWED,
    /** Harmless in intent, but it would outlive the run: the call is dropped. */
    IGNORED,
    /** Allowed if its first argument is one of the submission's classes. */
    OWN_CLASS_ONLY,
    FORBIDDEN
  }

  private static final Set<String> PACKAGES =
      words(
          "java/",
          """
      math text nio nio/charset time time/chrono time/format time/temporal util util/concurrent
      util/concurrent/atomic util/concurrent/locks util/function util/random util/regex util/stream
      """);

  private static final Set<String> CLASSES =
      union(
          words(
              "java/lang/",
              """
          Object String StringBuilder StringBuffer AbstractStringBuilder CharSequence Appendable Readable
          Boolean Byte Character Short Integer Long Float Double Number Void Math StrictMath Enum Record
          Comparable Iterable Runnable AutoCloseable Cloneable ThreadLocal InheritableThreadLocal
          ScopedValue StackTraceElement IO System$Logger Runtime$Version Thread$State Thread$Builder
          Thread$UncaughtExceptionHandler invoke/VarHandle reflect/Array ref/Reference ref/ReferenceQueue
          ref/SoftReference ref/WeakReference ref/PhantomReference
          """),
          words(
              "java/io/",
              """
          PrintStream PrintWriter InputStream OutputStream Reader Writer Closeable Flushable
          FilterInputStream FilterOutputStream BufferedInputStream BufferedOutputStream BufferedReader
          BufferedWriter InputStreamReader OutputStreamWriter StringReader StringWriter CharArrayReader
          CharArrayWriter ByteArrayInputStream ByteArrayOutputStream DataInputStream DataOutputStream
          PipedInputStream PipedOutputStream PipedReader PipedWriter StreamTokenizer
          """),
          words(
              "java/util/logging/",
              "Logger Level LogRecord Handler StreamHandler ConsoleHandler Formatter SimpleFormatter"));

  /** Classes of which only these members are allowed. */
  private static final Map<String, Set<String>> MEMBERS =
      Map.of(
          "java/lang/System",
              words(
                  "",
                  "out err in currentTimeMillis nanoTime arraycopy identityHashCode lineSeparator getProperty getLogger"),
          "java/lang/Runtime",
              words("", "getRuntime availableProcessors freeMemory totalMemory maxMemory version"),
          "java/lang/Thread",
              words(
                  "",
                  """
          <init> start run join sleep yield onSpinWait interrupt interrupted isInterrupted isAlive
          currentThread getName setName isDaemon setDaemon getPriority setPriority getId threadId getState
          holdsLock getUncaughtExceptionHandler setUncaughtExceptionHandler toString dumpStack
          getStackTrace isVirtual ofVirtual ofPlatform startVirtualThread
          """),
          "java/lang/Class",
              words(
                  "",
                  """
          getName getSimpleName getCanonicalName getTypeName getPackageName toString
          desiredAssertionStatus isInstance cast asSubclass isAssignableFrom getSuperclass isArray
          getComponentType componentType getEnumConstants isEnum isInterface isPrimitive isRecord
          isAnonymousClass
          """),
          "java/lang/invoke/MethodHandles",
              words("", "lookup privateLookupIn arrayElementVarHandle"),
          "java/lang/invoke/MethodHandles$Lookup", words("", "in lookupClass"),
          "java/security/SecureRandom",
              words("", "<init> getInstanceStrong setSeed next nextBytes toString"));

  /**
   * The exceptions within allowed packages and classes, as prefixes of {@code
   * owner.name(descriptor}.
   */
  private static final Set<String> EXCEPT =
      words(
          "java/",
          """
      util/ServiceLoader util/ResourceBundle util/Locale.setDefault util/TimeZone.setDefault
      util/Properties.loadFromXML util/concurrent/ForkJoinPool.setParallelism
      util/Formatter.<init>(Ljava/lang/String; io/PrintStream.<init>(Ljava/lang/String;
      io/PrintWriter.<init>(Ljava/lang/String; lang/invoke/VarHandle.toMethodHandle
      """);

  private static final Set<String> DROPPED =
      words(
          "java/",
          """
      lang/System.gc lang/System.runFinalization lang/Runtime.gc lang/Runtime.addShutdownHook
      util/logging/Logger.set util/logging/Logger.addHandler util/logging/Logger.removeHandler
      util/logging/Handler.set util/logging/StreamHandler.set
      """);

  private static final Set<String> FIELD_LOOKUPS =
      words(
          "java/",
          """
      lang/invoke/MethodHandles$Lookup.findVarHandle lang/invoke/MethodHandles$Lookup.findStaticVarHandle
      util/concurrent/atomic/AtomicIntegerFieldUpdater.newUpdater
      util/concurrent/atomic/AtomicLongFieldUpdater.newUpdater
      util/concurrent/atomic/AtomicReferenceFieldUpdater.newUpdater
      """);

  /** The bootstraps that javac emits for lambdas, string concatenation, records and switches. */
  private static final Set<String> BOOTSTRAPS =
      words(
          "java/lang/",
          "invoke/LambdaMetafactory invoke/StringConcatFactory runtime/ObjectMethods runtime/SwitchBootstraps");

  private final ClassIndex index;

  AllowList(ClassIndex index) {
    this.index = index;
  }

  /** The verdict on a field, method or constructor, by the class that declares it. */
  Verdict judge(Member member) {
    if (index.isOwn(member.owner())) {
      return Verdict.ALLOWED;
    }
    String key = member.owner() + "." + member.name() + member.descriptor();
    if (DROPPED.stream().anyMatch(key::startsWith) && key.endsWith(")V")) {
      return Verdict.IGNORED;
    }
    if (FIELD_LOOKUPS.stream().anyMatch(key::startsWith)) {
      return Verdict.OWN_CLASS_ONLY;
    }
    Set<String> only = MEMBERS.get(member.owner());
    boolean listed = only != null ? only.contains(member.name()) : allowsClass(member.owner());
    return listed && EXCEPT.stream().noneMatch(key::startsWith)
        ? Verdict.ALLOWED
        : Verdict.FORBIDDEN;
  }

  /** Whether anything of this class is allowed. */
  boolean allowsClass(String type) {
    if (index.isOwn(type)
        || MEMBERS.containsKey(type)
        || PACKAGES.contains(type.substring(0, Math.max(0, type.lastIndexOf('/'))))) {
      return true;
    }
    return CLASSES.stream().anyMatch(listed -> type.equals(listed) || type.startsWith(listed + "$"))
        || (type.startsWith("java/") && index.isSubtype(type, "java/lang/Throwable"));
  }

  static boolean allowsBootstrap(Handle bootstrap) {
    return BOOTSTRAPS.contains(bootstrap.getOwner());
  }

  /**
   * The forbidden method that a call of {@code called} may land in, because one of the submission's
   * classes implements an interface with a method that it inherits from the JDK.
   */
  Optional<Member> forbiddenImplementation(Member called) {
    return index.ownClasses().stream()
        .filter(type -> index.isSubtype(type, called.owner()))
        .flatMap(type -> index.method(type, called.name(), called.descriptor()).stream())
        .filter(implementation -> judge(implementation) != Verdict.ALLOWED)
        .findFirst();
  }

  private static Set<String> words(String prefix, String text) {
    return Stream.of(text.strip().split("\\s+"))
        .map(word -> prefix + word)
        .collect(Collectors.toUnmodifiableSet());
  }

  private static Set<String> union(Set<String> first, Set<String> second, Set<String> third) {
    return Stream.of(first, second, third)
        .flatMap(Set::stream)
        .collect(Collectors.toUnmodifiableSet());
  }
}
