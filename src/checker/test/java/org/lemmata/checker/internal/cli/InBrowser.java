package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.lemmata.checker.browser.Browser;

/** Tests of the turnstile's report in a browser. Each fails if a script throws or a file is missing. */
abstract class InBrowser extends OnTurnstile {
    Browser browser;

    @BeforeEach
    void start() {
        browser = Browser.start();
    }

    @AfterEach
    void stop() {
        if (browser != null) {
            try (Browser closing = browser) {
                assertThat(closing.errors()).isEmpty();
            }
        }
    }

    void write(String page) {
        Run run = report("--run", "none");
        assertThat(run.exit()).as(run.err()).isZero();
        open(page, "");
    }

    void open(String page, String fragment) {
        browser.open(project.resolve(".lemmata/report").resolve(page), fragment);
    }
}
