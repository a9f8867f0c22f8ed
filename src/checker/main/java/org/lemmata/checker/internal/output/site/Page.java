package org.lemmata.checker.internal.output.site;

import java.util.Optional;
import org.lemmata.checker.internal.ledger.SystemInfo;

/**
 * One page, before it is rendered.
 *
 * @param view what its template reads
 */
record Page(String url, String template, String title, Optional<SystemInfo> system, Object view) {}
