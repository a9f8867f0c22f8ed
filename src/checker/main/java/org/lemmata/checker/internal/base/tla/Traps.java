package org.lemmata.checker.internal.base.tla;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.tla.Config.Entry;
import org.lemmata.checker.internal.base.tla.Config.Section;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.StringNode;

/** Looks through a model, before it runs, for the ways in which TLC passes or misleads when it should not. */
public final class Traps {
    private final Specification spec;
    private final Config config;

    public Traps(Specification spec, Config config) {
        this.spec = spec;
        this.config = config;
    }

    /**
     * Refuses a model that would not check what it says it does.
     *
     * @return warnings of what may mislead but cannot be ruled out
     */
    public List<String> inspect() {
        List<String> warnings = new ArrayList<>();
        for (Entry entry : config.entries()) {
            if (entry.section() != Section.CONSTANT && entry.section() != Section.CHECK_DEADLOCK) {
                OpDefNode definition = spec.definition(entry.name())
                        .orElseThrow(() -> entry.location()
                                .error(entry.section() + " " + entry.name() + ": module " + spec.name()
                                        + " defines no such operator without parameters"));
                if (entry.isChecked()) {
                    inspectChecked(entry, definition).ifPresent(warnings::add);
                }
            } else if (entry.section() == Section.CONSTANT && isUnknown(entry)) {
                warnings.add(entry.location() + ": module " + spec.name() + " has no " + entry.name()
                        + ", so this value has no effect; is it misspelt?");
            }
        }
        List<SemanticNode> used = closure(entry -> true);
        NameClashes.refuse(spec, used);
        StandardNames.refuseChanged(spec, used);
        config.entries().stream()
                .filter(entry -> entry.section() == Section.CONSTANT)
                .forEach(entry -> refusePartialReplacement(entry, used));
        List<SemanticNode> checked = closure(Entry::isChecked);
        List<SemanticNode> behaviour = closure(entry -> !entry.isChecked());
        warnings.addAll(new Labels(spec, config, behaviour, checked).inspect());
        return warnings.stream().distinct().toList();
    }

    /** Whether the specification can tell TLC to stop, which TLC then reports as a finished search. */
    public boolean canStopSearch() {
        return Syntax.applications(Syntax.closure(List.of(spec.root())), "TLCSet")
                .anyMatch(call -> Syntax.expand(call.getArgs()[0]) instanceof StringNode register
                        && register.getRep().toString().equals("exit"));
    }

    /** Whether a property uses another module's operator of this name, which TLC does not tell from the model's own. */
    public boolean hasNamesake(String operator) {
        return closure(entry -> entry.section() == Section.PROPERTY).stream()
                .anyMatch(node -> node instanceof OpDefNode other
                        && other.getName().toString().equals(operator)
                        && !Syntax.isSame(other, spec.definition(operator).orElse(null)));
    }

    /** Whether it reads or writes TLC's registers, which belong to one JVM. */
    public boolean usesRegisters() {
        return Syntax.applications(closure(entry -> true), "TLCGet", "TLCSet")
                .findAny()
                .isPresent();
    }

    /**
     * An INSTANCE without a name copies each definition, and TLC replaces only the one that the root module sees. Uses
     * within the standard modules do not count: {@code Len} is not meant to change with {@code Nat}.
     */
    private void refusePartialReplacement(Entry constant, List<SemanticNode> used) {
        if (config.entries().stream()
                .anyMatch(entry -> entry.name().equals(constant.name()) && entry.isForOneModule())) {
            return;
        }
        spec.anyDefinition(constant.name())
                .filter(replaced -> used.stream()
                        .anyMatch(node -> Syntax.named(node) instanceof OpDefNode other
                                && spec.locate(node).isPresent()
                                && other.getName().equals(replaced.getName())
                                && Syntax.isSame(other.getSource(), replaced.getSource())
                                && !Syntax.isSame(other, replaced)))
                .ifPresent(replaced -> {
                    String module = replaced.getSource().getLocation().source();
                    throw constant.location()
                            .error("TLC would not replace " + constant.name() + " where an instance uses it; write "
                                    + constant.name()
                                    + constant.assignment().replaceFirst("<-|=", "$0 [" + module + "]"));
                });
    }

    /** TLC refuses to replace a name that it does not know, but gives one a value. {@code a = a} makes a model value. */
    private boolean isUnknown(Entry constant) {
        return constant.assignment().startsWith(" = ")
                && !constant.isForOneModule()
                && !constant.assignment().equals(" = " + constant.name())
                && spec.anyDefinition(constant.name()).isEmpty()
                && Stream.of(spec.root().getConstantDecls())
                        .noneMatch(declared -> declared.getName().toString().equals(constant.name()));
    }

    private Optional<String> inspectChecked(Entry entry, OpDefNode definition) {
        String subject = entry.section() + " " + entry.name();
        if (config.names(Section.CONSTANT).contains(entry.name())) {
            throw entry.location().error(subject + " is replaced under CONSTANT, so it would not be checked");
        }
        int level = definition.getLevel();
        if (entry.section() == Section.INVARIANT && level > LevelConstants.VariableLevel) {
            throw entry.location().error(subject + " speaks of more than one state; list it as a PROPERTY");
        }
        if (level == LevelConstants.ActionLevel) {
            throw entry.location().error(subject + " is an action; write it as [][...]_vars");
        }
        if (level == LevelConstants.ConstantLevel) {
            return Optional.of(entry.location() + ": " + subject + " mentions no variable")
                    .filter(unused -> !getsVariablesByReplacement(definition));
        }
        return entry.section() == Section.PROPERTY && level == LevelConstants.VariableLevel
                ? Optional.of(entry.location() + ": " + subject
                        + " is a state predicate, so only initial states are checked; did you mean INVARIANT?")
                : Optional.empty();
    }

    private boolean getsVariablesByReplacement(OpDefNode definition) {
        List<String> used = Syntax.closure(List.of(definition)).stream()
                .flatMap(node -> Stream.ofNullable(Syntax.named(node)))
                .map(name -> name.getName().toString())
                .toList();
        return closure(entry -> entry.section() == Section.CONSTANT && used.contains(entry.name())).stream()
                .anyMatch(node -> node instanceof OpDefNode other && other.getLevel() > LevelConstants.ConstantLevel);
    }

    /** All that the chosen entries depend on. For a constant, that is the operator put in its place. */
    private List<SemanticNode> closure(Predicate<Entry> chosen) {
        return Syntax.closure(config.entries().stream()
                .filter(chosen)
                .map(entry ->
                        entry.section() == Section.CONSTANT ? entry.assignment().replaceAll(".*\\W", "") : entry.name())
                .flatMap(name -> spec.anyDefinition(name).stream())
                .toList());
    }
}
