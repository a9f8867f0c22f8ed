package other;

/** It has the name of a class that is checked, and must not lend that its lines. */
public final class Tickets {}
