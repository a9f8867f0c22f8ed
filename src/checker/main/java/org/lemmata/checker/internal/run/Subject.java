package org.lemmata.checker.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.cache.Cache;
import org.lemmata.checker.internal.input.Sources;
import org.lemmata.checker.internal.java.Javac;
import org.lemmata.checker.internal.ledger.Model;
import org.lemmata.checker.internal.ledger.Project;
import org.lemmata.checker.internal.ledger.Specifications;
import org.lemmata.checker.internal.process.ChildJvm;
import org.lemmata.checker.internal.process.Workspace;
import org.lemmata.checker.internal.tla.Specification;

/** What is checked: a project's sources or a mutant of them, parsed and compiled when first needed. */
public final class Subject {
    private final Project project;
    private final Sources sources;
    private final Workspace workspace;
    private final Specifications specifications;
    private @Nullable List<Path> classpath;

    public Subject(Project project, Sources sources, Workspace workspace) {
        this(project, sources, workspace, new Specifications(project, sources, workspace, Cache.none()));
    }

    Subject(Project project, Sources sources, Workspace workspace, Specifications specifications) {
        this.project = project;
        this.sources = sources;
        this.workspace = workspace;
        this.specifications = specifications;
    }

    public Specification specification(Model model) {
        return specifications.of(model);
    }

    List<Path> jcstressClasspath(String className) {
        Path generated = workspace.newFolder();
        Javac.compileForJcstress(project.sourceOf(className).orElseThrow(), sources, classpath(), generated);
        return Stream.concat(Stream.of(generated), classpath().stream()).toList();
    }

    /** A copy of a file as this command first read it. */
    Path copy(Path file) {
        return workspace.write(workspace.newFolder().resolve("copy"), sources.text(file));
    }

    /** The classes just compiled come first, ahead of any older copies that a build has left. */
    public synchronized List<Path> classpath() {
        if (classpath == null) {
            Path classes = workspace.newFolder();
            List<Path> entries = new ArrayList<>(project.classpath());
            entries.addAll(ChildJvm.ownClasspath());
            Javac.compile(project.javaFiles(), sources, entries, classes);
            // Lock-step reads the comments on their lines.
            project.javaSources()
                    .forEach(folder -> project.javaFiles().stream()
                            .filter(file -> file.startsWith(folder))
                            .forEach(file ->
                                    workspace.write(classes.resolve(folder.relativize(file)), sources.text(file))));
            entries.add(0, classes);
            classpath = entries;
        }
        return classpath;
    }
}
