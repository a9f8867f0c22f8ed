// The tree, with the operation that owns each node and the windows that processes are exploring.
"use strict";
Lemmata.draws({
  shared: ["node", "result"],

  draw(state, before, step) {
    const [ROOT, NONE] = [1, 0];
    const frames = Parts.frames(state);
    const windows = frames.flatMap(({ v }) => (v.w ? [v.w.pointer, ...RedBlack.opened(v.w.window)] : [])).map(String);
    const live = new Set();
    const view = (pointer, deep) => {
      const { data } = state.node[pointer];
      const owned = data.op !== "Null" && data.next === "Null";
      const child = (name) => (deep ? view(name, true) : { red: state.node[name].data.red, children: [] });
      live.add(String(pointer));
      return {
        key: data.key,
        red: data.red,
        children: data.left === "Null" ? [] : [child(data.left), child(data.right)],
        window: windows.includes(String(pointer)),
        changed: Lemmata.differs(data, before.node[pointer]?.data),
        touched: step.touches(pointer),
        atFault: step.isMarked("node", pointer),
        tags: owned ? ["anchor of", `${data.op.record === "Null" ? "remove" : "add"}(${data.op.key})`] : [],
        visitors: frames.filter((frame) => String(frame.of) === String(pointer)).map((frame) => `P${frame.process}`),
      };
    };
    const tree = view(ROOT, true);
    const gone = Parts.noticed(state, step).filter((name) => state.node[name].data && !live.has(name));
    return RedBlack.draw(
      [tree, ...gone.map((pointer) => view(pointer, false))],
      Parts.operations(state, step, { result: (value) => (value === NONE ? `null (${NONE} in the specification)` : Lemmata.show(value)) }),
      "An operation owns one node, its anchor, at the top of its window. Dashed frames are a window that some process has explored.",
      step,
    );
  },
});
