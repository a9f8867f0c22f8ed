package org.lemmata.checker.internal.ledger;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Folders;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.project.Project;

/** The files under {@code proofs}: those that make up the ledger, and those that may have been meant to. */
final class LedgerFiles {
    private static final Pattern LEDGER = Pattern.compile("(?is)[^.].*\\.ya?ml");

    /** Notes, and what editors and operating systems leave behind. */
    private static final Pattern NO_LEDGER = Pattern.compile("(?is).*(\\.md|~)|\\.[#_].*|\\.(?!.*ya?ml$).*");

    private final Project project;
    private final List<Path> files;

    LedgerFiles(Project project) {
        this.project = project;
        this.files = Folders.everyFile(project.proofs());
    }

    Map<String, List<Path>> bySystem() {
        return files.stream()
                .filter(file -> isNamed(file, LEDGER))
                .collect(groupingBy(this::systemOf, TreeMap::new, toList()));
    }

    Stream<String> warnings() {
        return files.stream()
                .filter(file -> !isNamed(file, LEDGER) && !isNamed(file, NO_LEDGER))
                .map(file -> project.nameOf(file)
                        + " is not read: a ledger's name ends in .yaml or .yml, and does not start with a dot");
    }

    private String systemOf(Path file) {
        Path relative = project.proofs().relativize(file);
        if (relative.getNameCount() < 2) {
            throw new InputException(Location.display(file) + ": a ledger belongs in proofs/<system>/");
        }
        return relative.getName(0).toString();
    }

    private static boolean isNamed(Path file, Pattern name) {
        return name.matcher(file.getFileName().toString()).matches();
    }
}
