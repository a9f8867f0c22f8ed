// The tree with its locks and windows; or, for the models of Axiom 1, the tree before and after one transaction.
"use strict";
(() => {
  const [SENTINEL, MARKED, LOCKED, FIRST_COPY] = [0, 1, 2, 10000];

  const pathTo = (part, key) => [part, ...(part.open && !part.leaf ? pathTo(key <= part.key ? part.left : part.right, key) : [])];

  function ofAxiom(state, step) {
    const done = state.after !== "Null";
    const path = pathTo(state.tree, state.op.key);
    const depth = path.findIndex((part) => part.name === state.anchor);
    const shown = done ? state.after : state.tree;
    const [guardian, anchor] = [depth - 1, depth].map((i) => pathTo(shown, state.op.key)[i]);
    const view = (part) => ({
      key: part.open ? part.key : undefined,
      red: part.red,
      children: part.open && !part.leaf ? [view(part.left), view(part.right)] : [],
      tags: [part === guardian && "guardian", part === anchor && (done ? "replaces the anchor" : "anchor")],
      atFault: part === anchor && ["anchor", "after"].some((variable) => step.isMarked(variable)),
      window: done && part.name >= FIRST_COPY,
    });
    const line = `${state.op.inserts ? "insert" : "delete"}(${state.op.key})`;
    return RedBlack.draw(
      [view(shown)],
      [done ? `After ${line}; rules used: ${state.rules.join(", ") || "none"}` : `Before ${line}`, ...(guardian ? [] : ["The guardian is the sentinel above the root"])],
      "Dashed frames are the new window. A triangle is any subtree of its colour and black height.",
      step,
    );
  }

  /** The top of the window that each process is working on, or is about to, and the node above it. */
  const windows = (state) =>
    Object.entries(state.stack).flatMap(([process, stack]) => {
      const frame = Object.values(stack).find(({ v }) => v?.guardian);
      if (!frame) return [];
      const anchor = frame.v.window?.name ?? state.node[frame.of][frame.field].name;
      return [
        { name: String(frame.v.guardian.name), role: `P${process}'s guardian` },
        { name: String(anchor), role: `P${process}'s anchor` },
      ];
    });

  function ofProcesses(state, before, step) {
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
    const roles = (name) => windows(state).filter((each) => each.name === String(name)).map((each) => each.role);
    const marks = (name) => ({ touched: step.touches(name), atFault: step.isMarked("node", name) });
    const live = new Set([String(SENTINEL)]);
    const view = (link, deep) => {
      const node = state.node[link.name];
      live.add(String(link.name));
      return {
        key: link.leaf ? node.key : link.data,
        red: link.red,
        children: link.leaf ? [] : [node.left, node.right].map((child) => (deep ? view(child, true) : { red: child.red, children: [] })),
        window: Boolean(node.scm & MARKED),
        changed: Lemmata.differs(node, before.node[link.name]),
        ...marks(link.name),
        tags: [...roles(link.name), lock(link.name)],
        visitors: visitors(link.name),
      };
    };
    const tree = view(state.node[SENTINEL].left, true);
    const gone = [...new Set([...Parts.noticed(state, step), ...windows(state).map((each) => each.name)])]
      .filter((name) => !live.has(name))
      .flatMap((name) => linkTo(Number(name), state) ?? [])
      .map((link) => view(link, false));
    const facts = [...roles(SENTINEL), lock(SENTINEL).replace("lock P", "locked by P").replace(/^lock$/, "locked")].filter(Boolean);
    const sentinel = { words: `The sentinel above the root is ${facts.join(", and ") || "free"}`, ...marks(SENTINEL) };
    return RedBlack.draw(
      [tree, ...gone],
      [...Parts.operations(state, step), sentinel],
      "A dashed frame is a mark: the node is in a window. The anchor is the top of a window, and the guardian is its parent.",
      step,
    );
  }

  /** A branch's key and colour stand only in links to it, which may by now be just in a process's locals. */
  function linkTo(name, state) {
    if (state.node[name]?.key !== undefined) return { name, leaf: true, red: false };
    const search = (value) =>
      typeof value !== "object" ? undefined : value.name === name && value.open === false ? value : Object.values(value).map(search).find(Boolean);
    return search([state.node, state.stack]);
  }

  Lemmata.draws({
    shared: ["node", "result"],
    draw: (state, before, step) => (state.stack ? ofProcesses(state, before, step) : state.anchor !== undefined && ofAxiom(state, step)),
  });
})();
