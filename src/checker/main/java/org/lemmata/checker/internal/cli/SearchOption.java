package org.lemmata.checker.internal.cli;

import org.lemmata.checker.internal.engines.tlc.SearchMode;
import picocli.CommandLine.Option;

/** The option of the commands that search models. */
final class SearchOption {
    @Option(
            names = "--search",
            paramLabel = "WHO",
            description =
                    "What searches a model: tlc (the default); compiled, which is faster; or both, which must agree.")
    SearchMode mode = SearchMode.TLC;
}
