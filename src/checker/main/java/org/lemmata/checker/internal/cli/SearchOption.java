package org.lemmata.checker.internal.cli;

import java.util.Optional;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import picocli.CommandLine.Option;

/** The option of the commands that search models. */
final class SearchOption {
    @Option(
            names = "--search",
            paramLabel = "WHO",
            description =
                    "What searches a model: compiled, which is fastest; tlc; or both, which must agree. By default,"
                            + " both in the full tier, tlc for the command tlc, and otherwise compiled.")
    Optional<SearchMode> mode = Optional.empty();
}
