package org.lemmata.checker.internal.base.tla;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Location;

/**
 * A TLC configuration. TLC takes anything that it cannot read for the end of the file, so it is never shown the user's:
 * we read that ourselves, strictly, and write it out again.
 */
public record Config(Path file, List<Entry> entries) {

    /** The keywords, in the order in which they are written out. */
    public enum Section {
        SPECIFICATION,
        INIT,
        NEXT,
        CONSTANT,
        CONSTRAINT,
        ACTION_CONSTRAINT,
        SYMMETRY,
        VIEW,
        CHECK_DEADLOCK,
        INVARIANT,
        PROPERTY
    }

    /** A name under a keyword. For a constant, {@code assignment} is the rest, such as {@code " = 2"}. */
    public record Entry(Section section, String name, String assignment, Location location) {
        public boolean isChecked() {
            return section == Section.INVARIANT || section == Section.PROPERTY;
        }

        /** The operator after {@code <-}, if there is one. */
        Optional<String> replacement() {
            return Optional.of(assignment)
                    .filter(text -> text.startsWith(" <- "))
                    .map(text -> text.replaceAll(".*\\W", ""));
        }

        /** Whether it has the form {@code Name <- [Module] Other}, or the same with {@code =}. */
        boolean isForOneModule() {
            return assignment.startsWith(" <- [") || assignment.matches("[^\"]* = \\[.*");
        }
    }

    public static Config parse(Path file, String text) {
        return new Config(file, new ConfigParser(file, text).entries());
    }

    public List<String> names(Section section) {
        return in(section).map(Entry::name).toList();
    }

    public boolean has(Section section) {
        return !names(section).isEmpty();
    }

    /** The invariants and properties. */
    public List<String> checked() {
        return entries.stream()
                .filter(Entry::isChecked)
                .map(Entry::name)
                .distinct()
                .toList();
    }

    /** The same model, with only these of its invariants and properties. */
    public Config checkingOnly(Collection<String> operators) {
        return new Config(
                file,
                entries.stream()
                        .filter(entry -> !entry.isChecked() || operators.contains(entry.name()))
                        .toList());
    }

    public Config without(Section section) {
        return new Config(
                file,
                entries.stream().filter(entry -> entry.section() != section).toList());
    }

    /** The same model, with just these names under a keyword. */
    public Config with(Section section, String... names) {
        List<Entry> more = new ArrayList<>(without(section).entries());
        Stream.of(names).forEach(name -> more.add(new Entry(section, name, "", new Location(file, 1))));
        return new Config(file, more);
    }

    /** The entry of a constant that is named at some place. */
    public Entry constant(String name, Location namedAt) {
        List<Entry> found =
                in(Section.CONSTANT).filter(entry -> entry.name().equals(name)).toList();
        if (found.size() != 1) {
            throw namedAt.error(Location.display(file)
                    + (found.isEmpty()
                            ? " has no constant " + name + ", only " + names(Section.CONSTANT)
                            : " sets " + name + " more than once"));
        }
        return found.get(0);
    }

    /** The same model, with another value for a constant that it has. */
    public Config with(Entry constant) {
        Entry old = constant(constant.name(), constant.location());
        return new Config(
                file,
                entries.stream()
                        .map(entry -> entry.equals(old) ? constant : entry)
                        .toList());
    }

    /** All that limits a search, for printing beside its result. A constant that stands for itself limits nothing. */
    public String bounds() {
        Stream<String> constants = in(Section.CONSTANT)
                .filter(entry -> !entry.assignment().equals(" = " + entry.name()))
                .map(entry -> entry.name() + entry.assignment());
        Stream<String> reductions = Stream.of(
                        Section.CONSTRAINT, Section.ACTION_CONSTRAINT, Section.SYMMETRY, Section.VIEW)
                .flatMap(this::in)
                .map(entry -> entry.section() + " " + entry.name());
        String bounds = Stream.concat(constants, reductions).collect(joining(", "));
        return bounds.isEmpty() ? "no constants" : bounds;
    }

    public String render() {
        return Stream.of(Section.values())
                .flatMap(this::in)
                .map(entry -> entry.section() + " " + entry.name() + entry.assignment() + "\n")
                .collect(joining());
    }

    private Stream<Entry> in(Section section) {
        return entries.stream().filter(entry -> entry.section() == section);
    }
}
