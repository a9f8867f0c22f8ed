package org.lemmata.checker.internal.base.mutation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.tla.PlusCal;
import org.lemmata.checker.internal.base.tla.Specification;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.st.Location;

/** Turns edits of one module's expressions into mutations. */
final class ModuleEditor {
    private final Specification.Source source;
    private final Layout layout;
    private final Mutations mutations;
    private final Function<Location, Optional<Integer>> inAlgorithm;

    /** The definition that is being read. */
    String place = "";

    ModuleEditor(Specification.Source source) {
        this.source = source;
        layout = new Layout(source.text());
        mutations = new Mutations(source.file());
        inAlgorithm = PlusCal.origins(source.file(), source.text());
    }

    List<Mutation> all() {
        return mutations.all();
    }

    boolean isTranslated(SemanticNode node) {
        return inAlgorithm.apply(node.getLocation()).isPresent();
    }

    String text(SemanticNode node) {
        return layout.text(node.getLocation());
    }

    void add(Mutation.Kind kind, SemanticNode at, UnaryOperator<Layout> edit) {
        add(kind, at, text(at), edit, UnaryOperator.identity());
    }

    /** @param elsewhere what it needs of other modules */
    void add(
            Mutation.Kind kind,
            SemanticNode at,
            String text,
            UnaryOperator<Layout> edit,
            UnaryOperator<Sources> elsewhere) {
        mutations.add(
                inAlgorithm.apply(at.getLocation()).orElse(at.getLocation().beginLine()),
                place,
                kind,
                text,
                sources -> elsewhere.apply(sources.with(
                        source.file(), edit.apply(new Layout(source.text())).toString())));
    }

    static SemanticNode argument(SemanticNode application, int index) {
        return ((OpApplNode) application).getArgs()[index];
    }

    static List<SemanticNode> arguments(SemanticNode node) {
        return node instanceof OpApplNode application ? List.of(application.getArgs()) : List.of();
    }
}
