// The tree, with the operation that owns each node and the windows that processes are exploring.
"use strict";
Lemmata.draws({
  shared: ["node", "result"],

  draw(state, before) {
    const ROOT = 1;
    const frames = Parts.frames(state);
    const windows = frames.flatMap(({ v }) => (v.w ? [v.w.pointer, ...RedBlack.opened(v.w.window)] : []));
    const live = new Set();
    const view = (pointer, deep) => {
      const { data } = state.node[pointer];
      const owned = data.op !== "Null" && data.next === "Null";
      const child = (name) => (deep ? view(name, true) : { red: state.node[name].data.red, children: [] });
      live.add(pointer);
      return {
        key: data.key,
        red: data.red,
        children: data.left === "Null" ? [] : [child(data.left), child(data.right)],
        window: windows.includes(pointer),
        changed: Lemmata.differs(data, before.node[pointer]?.data),
        tag: owned && `owner: ${data.op.record === "Null" ? "remove" : "add"} ${data.op.key}`,
        visitors: frames.filter((frame) => frame.of === pointer).map((frame) => `P${frame.process}`),
      };
    };
    const tree = view(ROOT, true);
    const gone = [...new Set(frames.map((frame) => frame.of))].filter((name) => state.node[name].data && !live.has(name));
    return RedBlack.draw(
      [tree, ...gone.map((pointer) => view(pointer, false))],
      Parts.operations(state),
      "Dashed frames are a window that some process has explored.",
    );
  },
});
