format: 1
java:
  race: {explore: mail.Tickets, scenarios: ["take() / take() : take()"]}
  handover: {explore: mail.Mailbox, scenarios: ["post() / read()"], races: [all]}
claims:
  - id: unique
    title: Tickets are unique
    cite: Its author
    statement: No two calls take the same ticket.
    proof: Each call counts on.
    java: race
  - id: delivered
    title: A letter arrives whole
    cite: Its author
    statement: Whoever sees the flag sees the letter.
    proof: The flag is volatile.
    java: handover
mutants:
  - id: plain-flag
    about: The flag is not volatile.
    edits:
      - {file: Mailbox.java, replace: "volatile boolean", with: "\n    boolean"}
      - {file: Mailbox.java, replace: "return letter;", with: "return letter; // <i>edited</i>"}
    breaks: delivered
