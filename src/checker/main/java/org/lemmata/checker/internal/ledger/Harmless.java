package org.lemmata.checker.internal.ledger;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.base.mutation.Mutation;

/**
 * Why a generated mutant that no check catches is no bug.
 *
 * @param name as {@code mutate --auto} prints it
 */
public record Harmless(Path file, String name, String because, Location location) {

    static Stream<Harmless> read(Yaml yaml, Declarations declared) {
        yaml.allowing("file", "mutants", "because");
        Path file = declared.references.file(declared.files.system, yaml.get("file"));
        String because = yaml.get("because").text();
        if (yaml.list("mutants").isEmpty()) {
            throw yaml.error("say under 'mutants' which are harmless");
        }
        return yaml.list("mutants").stream().map(name -> new Harmless(file, name.text(), because, name.location()));
    }

    public boolean isOf(Mutation mutation) {
        return mutation.file().normalize().equals(file.normalize())
                && mutation.name().equals(name);
    }
}
