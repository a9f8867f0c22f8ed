package org.lemmata.checker.internal.base.java;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.input.Span;

/** The JDK's compiler. Every run compiles a project's Java from its sources, so no class that is checked can be stale. */
public final class Javac {
    private Javac() {}

    public static void compile(List<Path> files, Sources sources, List<Path> classpath, Path output) {
        compile(files, sources, classpath, output, List.of("-proc:none"));
    }

    /** Also writes what an annotation processor makes of the file. */
    public static void compile(
            Path file, Class<? extends Processor> processor, Sources sources, List<Path> classpath, Path output) {
        compile(List.of(file), sources, classpath, output, List.of("-processor", processor.getName()));
    }

    private static void compile(
            List<Path> files, Sources sources, List<Path> classpath, Path output, List<String> processing) {
        String libraries = classpath.stream().map(Path::toString).collect(joining(File.pathSeparator));
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<String> options =
                new ArrayList<>(List.of("-g", "-sourcepath", "", "-cp", libraries, "-d", output.toString()));
        options.addAll(processing);
        if (!task(files, sources, options, diagnostics).call()) {
            throw failure(diagnostics);
        }
    }

    /** Reads each file with its names resolved. The class path must have the rest of the project. */
    public static <T> List<T> analyse(
            List<Path> files,
            Sources sources,
            List<Path> classpath,
            BiFunction<CompilationUnitTree, Trees, List<T>> read) {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        String libraries = classpath.stream().map(Path::toString).collect(joining(File.pathSeparator));
        JavacTask task = task(files, sources, List.of("-proc:none", "-sourcepath", "", "-cp", libraries), diagnostics);
        try {
            Iterable<? extends CompilationUnitTree> units = task.parse();
            task.analyze();
            List<T> all = new ArrayList<>();
            units.forEach(unit -> all.addAll(read.apply(unit, Trees.instance(task))));
            return all;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The methods that a file's top-level classes declare, by name: the first of each. */
    public static Map<String, Span> methodsIn(Path file, Sources sources) {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try {
            JavacTask task = task(List.of(file), sources, List.of("-proc:none"), diagnostics);
            SourcePositions positions = Trees.instance(task).getSourcePositions();
            CompilationUnitTree unit = task.parse().iterator().next();
            Map<String, Span> methods = unit.getTypeDecls().stream()
                    .filter(ClassTree.class::isInstance)
                    .flatMap(type -> ((ClassTree) type).getMembers().stream())
                    .filter(MethodTree.class::isInstance)
                    .collect(toMap(
                            method -> ((MethodTree) method).getName().toString(),
                            method -> new Span(
                                    file,
                                    (int) unit.getLineMap().getLineNumber(positions.getStartPosition(unit, method)),
                                    (int) unit.getLineMap().getLineNumber(positions.getEndPosition(unit, method))),
                            (first, later) -> first));
            if (diagnostics.getDiagnostics().stream().anyMatch(Javac::isError)) {
                throw failure(diagnostics);
            }
            return methods;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JavacTask task(
            List<Path> files, Sources sources, List<String> options, DiagnosticCollector<JavaFileObject> diagnostics) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException(
                    "Java checks need a JDK, but " + System.getProperty("java.home") + " has no compiler");
        }
        List<SourceFile> units = files.stream()
                .map(file -> new SourceFile(file, sources.text(file)))
                .toList();
        return (JavacTask) compiler.getTask(Writer.nullWriter(), null, diagnostics, options, null, units);
    }

    private static boolean isError(Diagnostic<?> diagnostic) {
        return diagnostic.getKind() == Diagnostic.Kind.ERROR;
    }

    private static InputException failure(DiagnosticCollector<JavaFileObject> diagnostics) {
        return new InputException(diagnostics.getDiagnostics().stream()
                .filter(Javac::isError)
                .limit(10)
                .map(error -> (error.getSource() == null
                                ? ""
                                : new Location(Path.of(error.getSource().toUri()), (int) error.getLineNumber()) + ": ")
                        + error.getMessage(Locale.ROOT))
                .collect(joining("\n  ", "The Java does not compile:\n  ", "")));
    }

    private static final class SourceFile extends SimpleJavaFileObject {
        private final String text;

        SourceFile(Path file, String text) {
            super(file.toUri(), Kind.SOURCE);
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }
}
