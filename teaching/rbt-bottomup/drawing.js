// The tree, with the operation that claims each node and what it wants it for.
"use strict";
(() => {
  const STATUS = { locking: "", lockingRebalance: "", overridden: " overridden", locked: " locked", discarded: " discarded", finalized: " gone" };

  function draw(state, before) {
    const { node } = state;
    const frames = Parts.frames(state);
    const live = new Set();
    const view = (name, deep) => {
      const { key, red, left, right, operation } = node[name];
      const status = operation === "Null" ? undefined : node[operation.op].details.status;
      const child = (edge) => (edge === "Null" ? { absent: true, children: [] } : view(node[edge].down, true));
      const stale = deep && [left, right].some((edge) => edge !== "Null" && node[edge].up !== name);
      live.add(name);
      return {
        key,
        red,
        children: deep && (left !== "Null" || right !== "Null") ? [child(left), child(right)] : [],
        window: status !== undefined && status !== "discarded",
        changed: Lemmata.differs(node[name], before.node[name]),
        tag: [status && `${operation.op} ${operation.mark[0].toUpperCase()}${STATUS[status]}`, stale && "↑?"].filter(Boolean).join(" "),
        visitors: frames.filter((frame) => frame.of === name).map((frame) => `P${frame.process}`),
      };
    };
    const root = node["^"].down;
    const tree = root === "Null" ? { key: "empty", red: false, children: [] } : view(root, true);
    const gone = [...new Set(frames.map((frame) => frame.of))].filter((name) => !live.has(name) && node[name]?.above).map((name) => view(name, false));
    return RedBlack.draw(
      [tree, ...gone],
      Parts.operations(state),
      "A dashed frame is a claim. Below it are its operation, such as 11.1 for P1's first attempt and 11.1u for the rebalance after that," +
        " and what the node is to it: Rebalance node, Parent, Grandparent or Uncle. ↑? marks a node at which an edge does not yet point up.",
    );
  }

  Lemmata.draws({ shared: ["node", "result"], draw });
})();
