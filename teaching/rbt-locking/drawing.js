// The tree with its locks and windows; or, for the models of Axiom 1, the tree before and after one transaction.
"use strict";
(() => {
  const [SENTINEL, MARKED, LOCKED, FIRST_COPY] = [0, 1, 2, 10000];

  function ofAxiom(state) {
    const done = state.after !== "Null";
    const view = (part) => ({
      key: part.open ? part.key : undefined,
      red: part.red,
      children: part.open && !part.leaf ? [view(part.left), view(part.right)] : [],
      tag: !done && part.name === state.anchor && "anchor",
      window: done && part.name >= FIRST_COPY,
    });
    const line = `${state.op.inserts ? "insert" : "delete"}(${state.op.key})`;
    return RedBlack.draw(
      [view(done ? state.after : state.tree)],
      [done ? `After ${line}; rules used: ${state.rules.join(", ") || "none"}` : `Before ${line}`],
      "Dashed frames are the new window. A triangle is any subtree of its colour and black height.",
    );
  }

  function ofProcesses(state, before) {
    const frames = Parts.frames(state);
    const holders = new Map();
    for (const [process, stack] of Object.entries(state.stack)) {
      for (const frame of Object.values(stack)) {
        const held = [...Object.values(frame.v?.held ?? {}), ...Object.values(frame.v?.next?.held ?? {})];
        [...held, frame.at === "Unlock" && frame.of].forEach((name) => holders.set(name, ` P${process}`));
      }
    }
    const visitors = (name) => frames.filter((frame) => frame.of === name).map((frame) => `P${frame.process}`);
    const lock = (name) => (state.node[name].scm & LOCKED ? `lock${holders.get(name) ?? ""}` : "");
    const live = new Set([SENTINEL]);
    const view = (link, deep) => {
      const node = state.node[link.name];
      live.add(link.name);
      return {
        key: link.leaf ? node.key : link.data,
        red: link.red,
        children: link.leaf ? [] : [node.left, node.right].map((child) => (deep ? view(child, true) : { red: child.red, children: [] })),
        window: Boolean(node.scm & MARKED),
        changed: Lemmata.differs(node, before.node[link.name]),
        tag: lock(link.name),
        visitors: visitors(link.name),
      };
    };
    const tree = view(state.node[SENTINEL].left, true);
    const gone = [...new Set(frames.map((frame) => frame.of))]
      .filter((name) => !live.has(name))
      .flatMap((name) => linkTo(name, state) ?? [])
      .map((link) => view(link, false));
    const sentinel = lock(SENTINEL) ? [`The sentinel above the root has a ${lock(SENTINEL).replace("lock P", "lock, held by P")}`] : [];
    return RedBlack.draw([tree, ...gone], [...Parts.operations(state), ...sentinel], "A dashed frame is a mark: the node is in a window.");
  }

  /** A branch's key and colour stand only in links to it, which may by now be just in a process's locals. */
  function linkTo(name, state) {
    if (state.node[name].key !== undefined) return { name, leaf: true, red: false };
    const search = (value) =>
      typeof value !== "object" ? undefined : value.name === name && value.open === false ? value : Object.values(value).map(search).find(Boolean);
    return search([state.node, state.stack]);
  }

  Lemmata.draws({
    shared: ["node", "result"],
    draw: (state, before) => (state.stack ? ofProcesses(state, before) : state.anchor !== undefined && ofAxiom(state)),
  });
})();
