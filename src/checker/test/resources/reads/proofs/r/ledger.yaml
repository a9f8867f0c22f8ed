format: 1
models:
  One: {module: Read}
java:
  owner: {junit: "p.Owner#passes"}
  stream: {junit: "p.Stream#passes"}
  channel: {junit: "p.Channel#passes"}
  random: {junit: "p.Random#passes"}
  absent: {junit: "p.Absent#passes"}
  listing: {junit: "p.Listing#passes"}
  walk: {junit: "p.Walk#passes"}
  variable: {junit: "p.Variable#passes"}
  writer: {junit: "p.Writer#passes"}
  rewriter: {junit: "p.Rewriter#passes"}
  starter: {junit: "p.Starter#passes"}
  plain: {junit: "p.Plain#passes"}
  link: {junit: "p.Link#passes"}
  reflect: {junit: "p.Reflect#passes"}
  service: {junit: "p.Service#passes"}
  cached: {junit: "p.Cached#passes"}
claims:
  - {id: model, title: T, cite: C, statement: S, proof: P, models: One, operator: Four}
  - {id: owner, title: T, cite: C, statement: S, proof: P, java: owner}
  - {id: stream, title: T, cite: C, statement: S, proof: P, java: stream}
  - {id: channel, title: T, cite: C, statement: S, proof: P, java: channel}
  - {id: random, title: T, cite: C, statement: S, proof: P, java: random}
  - {id: absent, title: T, cite: C, statement: S, proof: P, java: absent}
  - {id: listing, title: T, cite: C, statement: S, proof: P, java: listing}
  - {id: walk, title: T, cite: C, statement: S, proof: P, java: walk}
  - {id: variable, title: T, cite: C, statement: S, proof: P, java: variable}
  - {id: writer, title: T, cite: C, statement: S, proof: P, java: writer}
  - {id: rewriter, title: T, cite: C, statement: S, proof: P, java: rewriter}
  - {id: starter, title: T, cite: C, statement: S, proof: P, java: starter}
  - {id: plain, title: T, cite: C, statement: S, proof: P, java: plain}
  - {id: link, title: T, cite: C, statement: S, proof: P, java: link}
  - {id: reflect, title: T, cite: C, statement: S, proof: P, java: reflect}
  - {id: service, title: T, cite: C, statement: S, proof: P, java: service}
  - {id: cached, title: T, cite: C, statement: S, proof: P, java: cached}
mutants:
  - id: reads-more
    about: It reads a file that the original does not.
    breaks: plain
    edits: {file: Sum.java, replace: a + b, with: '(int) Data.file("mutant").length()'}
