package org.lemmata.checker.internal.cli;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that run a project's checks. */
final class RunOptions {
    @Mixin
    LimitOptions limits = new LimitOptions();

    @Mixin
    SearchOption search = new SearchOption();

    @Option(names = "--no-cache", description = "Run everything, whatever has been run before.")
    boolean noCache;
}
