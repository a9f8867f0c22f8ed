package org.lemmata.checker.internal.base.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The agent in a child JVM. The JDK's classes call it, as {@link AgentJar} has changed them to, and it writes the log
 * that {@link AccessLog} reads. JVMs that are forked with the same options, as jcstress's are, append to the same log.
 *
 * <p>It is alone on the boot class path, and is called while classes load. So it has no nested class, lambda or string
 * {@code +}. Nor does it keep anything in a collection, whose code Lincheck would take for the test's.
 */
public final class Recorder {
    static final char STARTED = 'S';
    static final char END_OF_CHECK = '.';
    static final char READ = 'R';
    static final char WRITE = 'W';
    static final char LIST = 'L';
    static final char CLASS = 'C';
    static final char VARIABLE = 'V';
    static final char UNTRACKED = 'U';

    /** Ends the name of each changed class in the agent's jar. */
    static final String CHANGED = ".changed";

    private static final long LARGEST_LOG = 32 << 20;
    private static final int REMEMBERED = 1 << 14;

    /** The packages of the checker and its engines. Any other code outside the JDK is the user's. */
    private static final String[] ENGINES = {
        "org.lemmata.checker.",
        "org.junit.",
        "org.jetbrains.lincheck.",
        "org.jetbrains.kotlinx.lincheck.",
        "sun.nio.ch.lincheck.",
        "org.objectweb.asm.",
        "kotlin.",
        "kotlinx.coroutines.",
        "net.bytebuddy.",
        "org.openjdk.jcstress.",
        "com.sun.jna.",
        "gov.nasa.jpf.",
        "tlc2.TLC",
        "tlc2.tool.",
        "sun.rmi."
    };

    /** The JDK's code that reads a file for its caller, and keeps nothing of it for the next. */
    private static final String[] FORGETFUL = {
        "java.io.",
        "java.nio.",
        "sun.nio.",
        "jdk.nio.",
        "java.util.zip.",
        "java.util.jar.",
        "java.util.stream.",
        "java.util.Iterator",
        "java.util.Scanner",
        "java.util.Spliterator"
    };

    private static volatile @Nullable FileOutputStream log;
    private static String temporary = "";
    private static File[] compiled = {};
    private static long written;

    /** Recent lines, by their hashes. One that is pushed out is only written again. */
    private static String[] recent = new String[REMEMBERED];

    private Recorder() {}

    /** Starts the log, which lies in the workspace beside the agent's jar and the folders of compiled classes. */
    public static void premain(String file, Instrumentation instrumentation) throws IOException {
        File workspace = new File(file).getCanonicalFile().getParentFile();
        List<File> folders = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (new File(entry).toPath().startsWith(workspace.toPath())) {
                folders.add(new File(entry));
            }
        }
        compiled = folders.toArray(new File[0]);
        temporary = String.valueOf(workspace).concat(File.separator);
        FileOutputStream opened = new FileOutputStream(file, true);
        try (ZipFile jar = new ZipFile(new File(workspace, AgentJar.NAME))) {
            redefine(jar, instrumentation);
            log = opened;
            append(STARTED, 0, "", "");
        } catch (ClassNotFoundException | UnmodifiableClassException | RuntimeException | LinkageError e) {
            log = opened;
            append(UNTRACKED, 0, "", AccessLog.UNWATCHED);
        }
    }

    private static void redefine(ZipFile jar, Instrumentation instrumentation)
            throws IOException, ClassNotFoundException, UnmodifiableClassException {
        List<ClassDefinition> changed = new ArrayList<>();
        for (ZipEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().endsWith(CHANGED)) {
                changed.add(new ClassDefinition(
                        Class.forName(entry.getName().replace(CHANGED, ""), false, null),
                        jar.getInputStream(entry).readAllBytes()));
            }
        }
        instrumentation.redefineModule(
                Object.class.getModule(), Set.of(Recorder.class.getModule()), Map.of(), Map.of(), Set.of(), Map.of());
        instrumentation.redefineClasses(changed.toArray(new ClassDefinition[0]));
    }

    /** Parts one check's accesses from those of the next in this JVM. */
    public static synchronized void endCheck() {
        append(END_OF_CHECK, 0, "", "");
        recent = new String[REMEMBERED];
    }

    /** A file is opened, or asked about. */
    public static void read(@Nullable Object path) {
        file(READ, path);
    }

    public static void write(@Nullable Object path) {
        file(WRITE, path);
    }

    public static void list(@Nullable Object path) {
        file(LIST, path);
    }

    /** It is asked where a path leads. The recorder asks that too. */
    public static void resolve(Object path) {
        note(READ, (File) path);
    }

    /** A file is opened with a set of options, or with a {@code RandomAccessFile}'s flags, of which 1 only reads. */
    public static void open(@Nullable Object path, @Nullable Object mode) {
        String options = String.valueOf(mode);
        boolean flags = mode instanceof Integer;
        boolean writes = flags ? !options.equals("1") : options.contains("WRITE") || options.contains("APPEND");
        if (writes) {
            write(path);
        }
        if (!writes || flags || options.contains("READ") || options.contains("CREATE_NEW")) {
            read(path);
        }
    }

    /** A class is asked for by name. If it is loaded already, no file will show that. */
    public static void lookUp(@Nullable Object name) {
        if (name instanceof String type && !type.startsWith("java.")) {
            String element = type.startsWith("[") && type.endsWith(";")
                    ? type.substring(type.indexOf('L') + 1, type.length() - 1)
                    : type;
            String file = element.replace('.', '/').concat(".class");
            for (File folder : compiled) {
                if (new File(folder, file).lastModified() != 0) {
                    append(CLASS, 0, asker(), file);
                }
            }
        }
    }

    public static void variable(@Nullable Object name) {
        append(VARIABLE, 0, users(new Throwable().getStackTrace()), String.valueOf(name));
    }

    /** Something is done whose outcome no file decides. The engines do such things for ends of their own. */
    public static void untracked(Object what) {
        StackTraceElement[] stack = new Throwable().getStackTrace();
        boolean byEngine = false;
        for (StackTraceElement frame : stack) {
            byEngine |= isEngine(frame) && !frame.getClassName().equals(Recorder.class.getName());
        }
        String users = users(stack);
        if (!byEngine || !users.isEmpty()) {
            append(UNTRACKED, 0, users, what.toString());
        }
    }

    private static void file(char kind, @Nullable Object path) {
        if (path != null) {
            File file = new File(path instanceof File given ? given.getPath() : path.toString());
            note(kind, file);
            if (kind != WRITE && file.getAbsolutePath().startsWith(temporary) && !isCompiled(file)) {
                noteTarget(kind, file);
            }
        }
    }

    private static boolean isCompiled(File file) {
        for (File folder : compiled) {
            if (file.getPath().startsWith(folder.getPath().concat(File.separator))) {
                return true;
            }
        }
        return false;
    }

    /** A link among the temporary files can lead out of them, and be gone by the time that the log is read. */
    private static void noteTarget(char kind, File file) {
        try {
            String target = file.getCanonicalPath();
            if (!target.startsWith(temporary)) {
                note(kind, new File(target));
            }
        } catch (IOException e) {
            // Then it cannot be opened either.
        }
    }

    private static void note(char kind, File file) {
        String name = file.getAbsolutePath();
        append(kind, kind == WRITE ? 0 : file.lastModified(), name.endsWith(".class") ? "" : readers(), name);
    }

    /** The user's classes on the stack, and any of the JDK's that reads for them and may keep it, as a library might. */
    private static String readers() {
        StackTraceElement[] stack = new Throwable().getStackTrace();
        String users = users(stack);
        for (StackTraceElement frame : stack) {
            if (users.isEmpty() || !(isJdk(frame) || frame.getClassName().equals(Recorder.class.getName()))) {
                break;
            }
            if (isJdk(frame) && !isIn(frame, FORGETFUL)) {
                return users.concat(frame.getClassName());
            }
        }
        return users;
    }

    /** The user's classes that are on the stack. */
    private static String users(StackTraceElement[] stack) {
        StringBuilder users = new StringBuilder();
        for (StackTraceElement frame : stack) {
            if (!isJdk(frame) && !isEngine(frame)) {
                users.append(frame.getClassName()).append(' ');
            }
        }
        return users.toString();
    }

    /** The class that asks for another, unless it is an engine's. The JDK keeps providers and bundles, as a library might. */
    private static String asker() {
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            String name = frame.getClassName();
            if (name.startsWith("java.util.ServiceLoader") || name.startsWith("java.util.ResourceBundle")) {
                return name;
            }
            if (!isJdk(frame) && !name.equals(Recorder.class.getName())) {
                return isEngine(frame) ? "" : name;
            }
        }
        return "";
    }

    private static boolean isJdk(StackTraceElement frame) {
        String module = frame.getModuleName();
        return frame.getClassName().startsWith("jdk.")
                || (module != null && (module.startsWith("java.") || module.startsWith("jdk.")));
    }

    private static boolean isEngine(StackTraceElement frame) {
        return isIn(frame, ENGINES);
    }

    private static boolean isIn(StackTraceElement frame, String[] prefixes) {
        for (String prefix : prefixes) {
            if (frame.getClassName().startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    private static synchronized void append(char kind, long modified, String users, String subject) {
        FileOutputStream out = log;
        String line = line(kind, modified, users, subject);
        int slot = line.hashCode() & (REMEMBERED - 1);
        if (out == null || line.equals(recent[slot])) {
            return;
        }
        written += line.length();
        if (written > LARGEST_LOG) {
            line = line(UNTRACKED, 0, "", "it uses too many files");
            log = null;
        }
        try {
            out.write(line.getBytes(UTF_8));
            recent[slot] = line;
        } catch (IOException e) {
            // A log with a gap would pass for a whole one.
            Runtime.getRuntime().halt(1);
        }
    }

    private static String line(char kind, long modified, String users, String subject) {
        return String.join("\t", String.valueOf(kind), Long.toString(modified), users, subject.replace('\0', '?'))
                .concat("\0");
    }
}
