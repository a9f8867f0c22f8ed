package org.lemmata.checker.internal.engines.tlc;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.engines.tlc.explain.Formulas;

/** Copies of a model's files, from which a child JVM can evaluate its formulas. This names no class of TLC, which must be mended first. */
public final class ModelFolder {
    private final Path folder;
    private final String module;
    private @Nullable Formulas formulas;

    public ModelFolder(Path folder, String module) {
        this.folder = folder;
        this.module = module;
    }

    public static void fill(Path folder, Specification spec, Config config, Workspace workspace) {
        spec.modules().forEach((name, source) -> workspace.write(folder.resolve(name + ".tla"), source.text()));
        workspace.write(folder.resolve("Model.cfg"), config.render());
    }

    /** The first call loads TLC, which a JVM can do only once, and only with {@link TlcClasses#JVM_OPTIONS}. */
    public Formulas formulas() {
        if (formulas == null) {
            try {
                TlcRepairs.install();
                TlcStatics.reset(folder);
            } catch (IOException | ReflectiveOperationException e) {
                throw new IllegalStateException("TLC could not be loaded", e);
            }
            formulas = new Formulas(module);
        }
        return formulas;
    }
}
