package org.lemmata.checker.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.cache.Cache;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.java.Javac;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Specification;

/** What is checked: a project's sources or a mutant of them, parsed and compiled when first needed. */
public final class ProjectBuild {
    private final Project project;
    private final Sources sources;
    private final Workspace workspace;
    private final Specifications specifications;
    private @Nullable List<Path> classpath;

    public ProjectBuild(Project project, Sources sources, Workspace workspace) {
        this(project, sources, workspace, new Specifications(project, sources, workspace, Cache.none()));
    }

    public ProjectBuild(Project project, Sources sources, Workspace workspace, Specifications specifications) {
        this.project = project;
        this.sources = sources;
        this.workspace = workspace;
        this.specifications = specifications;
    }

    public Project project() {
        return project;
    }

    public Sources sources() {
        return sources;
    }

    public Specification specification(Model model) {
        return specifications.of(model);
    }

    /** A copy of a file as this command first read it. */
    public Path copy(Path file) {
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
