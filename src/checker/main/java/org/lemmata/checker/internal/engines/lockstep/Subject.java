package org.lemmata.checker.internal.engines.lockstep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.instrument.ClassRoots;
import org.lemmata.checker.internal.base.instrument.Coverage;
import org.lemmata.checker.internal.base.instrument.InstrumentingLoader;
import org.lemmata.checker.internal.base.instrument.Role;
import org.lemmata.checker.lockstep.LockStepHarness;

/** What a harness says of the code that it drives. */
record Subject(
        Class<?> harness,
        ClassRoots roots,
        List<String> algorithm,
        List<String> trusted,
        List<String> plainSteps,
        List<String> intendedRaces,
        boolean callersWait) {

    static Subject of(Class<?> harness, Path classes) throws Exception {
        LockStepHarness said = create(harness);
        ClassLoader loader = harness.getClassLoader();
        List<String> algorithm = List.copyOf(said.algorithm());
        List<String> trusted = List.copyOf(said.trusted());
        ClassRoots roots = ClassRoots.of(classes, algorithm, loader);
        if (algorithm.isEmpty() || !algorithm.stream().allMatch(roots::has)) {
            throw new IllegalArgumentException(
                    "The algorithm must be one or more of the project's classes, or of its jars', not " + algorithm);
        }
        if (!trusted.stream().allMatch(name -> InstrumentingLoader.isKit(name) || roots.has(name))) {
            throw new IllegalArgumentException(
                    "Only the project's classes can be trusted, and those in the algorithm's jars, not all of "
                            + trusted);
        }
        new PlainFields(said.plainSteps()).requireIn(algorithm, loader, "plainSteps");
        new PlainFields(said.intendedRaces()).requireIn(algorithm, loader, "intendedRaces");
        return new Subject(
                harness,
                roots,
                algorithm,
                trusted,
                List.copyOf(said.plainSteps()),
                List.copyOf(said.intendedRaces()),
                said.callersWait());
    }

    Observer newObserver() {
        return new Observer(new PlainFields(plainSteps), new PlainFields(intendedRaces));
    }

    /** A new harness, on classes that are loaded anew and tell the observer what they do. */
    LockStepHarness load(Coverage coverage, Observer observer) throws ReflectiveOperationException {
        ClassLoader loader = new InstrumentingLoader(harness.getClassLoader(), roots, this::role, coverage, observer);
        return create(loader.loadClass(harness.getName()));
    }

    private static LockStepHarness create(Class<?> type) throws ReflectiveOperationException {
        return type.asSubclass(LockStepHarness.class).getConstructor().newInstance();
    }

    Role role(String name) {
        if (Role.isAmong(name, algorithm)) {
            return Role.ALGORITHM;
        } else if (Role.isAmong(name, trusted)) {
            return Role.TRUSTED;
        }
        // An anonymous class has a number for a name.
        String outer = name.replaceFirst("(\\$\\d+)+$", "");
        return Stream.<Class<?>>iterate(harness, type -> type != null, Class::getSuperclass)
                        .anyMatch(type -> type.getName().equals(outer))
                ? Role.HARNESS
                : Role.OTHER;
    }

    List<String> sources() {
        return algorithm.stream()
                .map(name -> name.replaceAll(".*\\.|\\$.*", "") + ".java")
                .toList();
    }

    List<String> assumptions() {
        List<String> assumed = new ArrayList<>();
        plainSteps.forEach(name -> assumed.add(name + " is not reordered"));
        if (callersWait) {
            assumed.add("callers wait until the specification allows a call");
        }
        return assumed;
    }
}
