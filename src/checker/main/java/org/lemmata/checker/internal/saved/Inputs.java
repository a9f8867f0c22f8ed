package org.lemmata.checker.internal.saved;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.input.Folders;
import org.lemmata.checker.internal.input.InputException;
import org.lemmata.checker.internal.input.Location;
import org.lemmata.checker.internal.input.Sources;
import org.lemmata.checker.internal.ledger.Check;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Model;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.tlc.Simulation;

/** What a result depends on: a digest of each file, by its path in the project. Every Java check depends on all the Java. */
final class Inputs {
    private static final String ENTRY = "its entry in the ledger";

    private final Ledger ledger;
    private final Sources sources;
    private final Map<Path, String> digests = new HashMap<>();
    private @Nullable Map<String, String> java;

    Inputs(Ledger ledger, Sources sources) {
        this.ledger = ledger;
        this.sources = sources;
    }

    /** Tells a check from all others in its project. */
    static String key(Check check) {
        return check.engine() + (check instanceof Check.Witness ? " witness " : " ") + check.where() + " "
                + check.subject();
    }

    Map<String, String> of(Check check) {
        Map<String, String> inputs = new TreeMap<>();
        check.tlaModel().ifPresent(model -> {
            add(inputs, model.config().file());
            ledger.specifications().of(model).modules().values().forEach(module -> add(inputs, module.file()));
        });
        if (check instanceof Check.Jpf jpf) {
            add(inputs, jpf.file());
        }
        if (check.isOfJava()) {
            inputs.putAll(java());
        }
        inputs.put(ENTRY, digest(entry(check)));
        return inputs;
    }

    Map<String, String> of(Mutant mutant) {
        Map<String, String> inputs = new TreeMap<>();
        mutant.checks().forEach(check -> inputs.putAll(of(check)));
        inputs.put(
                ENTRY,
                digest(Stream.of(
                                mutant.edits().stream()
                                        .map(edit ->
                                                name(edit.file()) + "\0" + edit.text() + "\0" + edit.replacement()),
                                mutant.expectations().stream()
                                        .map(expected -> expected.subject()
                                                + expected.toFail()
                                                + expected.checks().stream()
                                                        .map(Inputs::key)
                                                        .toList()),
                                mutant.checks().stream().map(Inputs::entry))
                        .flatMap(parts -> parts)
                        .collect(joining("\0"))));
        return inputs;
    }

    private static String entry(Check check) {
        Optional<Simulation> simulation = check instanceof Check.LockStep lockStep
                ? lockStep.simulation()
                : check.tlaModel().flatMap(Model::simulation);
        return key(check)
                + check.tlaModel()
                        .map(model -> " " + model.module().getFileName())
                        .orElse("")
                + simulation
                        .map(sample -> " " + sample.behaviours() + " " + sample.depth())
                        .orElse("");
    }

    private Map<String, String> java() {
        if (java == null) {
            Map<String, String> all = new TreeMap<>();
            ledger.project().javaFiles().forEach(file -> add(all, file));
            ledger.project().classpath().stream()
                    .flatMap(entry -> Files.isDirectory(entry) ? Folders.files(entry, "").stream() : Stream.of(entry))
                    .forEach(file -> all.put(name(file), digest(bytes(file))));
            java = all;
        }
        return java;
    }

    /** The text is the one that this command checked, even if the file has been edited meanwhile. */
    private void add(Map<String, String> inputs, Path file) {
        inputs.put(name(file), digests.computeIfAbsent(file, key -> digest(sources.text(file))));
    }

    private String name(Path file) {
        return ledger.project().nameOf(file);
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(Location.display(file) + ": cannot be read: " + e);
        }
    }

    static String digest(String text) {
        return digest(text.getBytes(UTF_8));
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }
}
