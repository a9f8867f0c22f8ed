// The tree, with the operation that claims each node and what it wants it for.
"use strict";
(() => {
  const STATUS = { locking: "", lockingRebalance: "", overridden: " overridden", locked: " locked", discarded: " discarded", finalized: " gone" };

  function draw(state, before, step) {
    const { node } = state;
    const frames = Parts.frames(state);
    const live = new Set();
    const marks = (name) => ({ touched: step.touches(name), atFault: step.isMarked("node", name) });
    const view = (name, deep) => {
      const { key, red, left, right, operation } = node[name];
      const status = operation === "Null" ? undefined : node[operation.op].details.status;
      const child = (edge) => (edge === "Null" ? { absent: true, children: [] } : { ...view(node[edge].down, true), edge: marks(edge) });
      const stale = deep && [left, right].some((edge) => edge !== "Null" && node[edge].up !== name);
      live.add(String(name));
      return {
        key,
        red,
        children: deep && (left !== "Null" || right !== "Null") ? [child(left), child(right)] : [],
        window: status !== undefined && status !== "discarded",
        changed: Lemmata.differs(node[name], before.node[name]),
        ...marks(name),
        tags: [status && `${operation.op} ${operation.mark[0].toUpperCase()}${STATUS[status]}`, stale && "↑?"],
        visitors: frames.filter((frame) => String(frame.of) === String(name)).map((frame) => `P${frame.process}`),
      };
    };
    const root = node["^"].down;
    const tree = root === "Null" ? { key: "empty", red: false, children: [] } : view(root, true);
    const gone = Parts.noticed(state, step).filter((name) => !live.has(name) && node[name]?.above).map((name) => view(name, false));
    return RedBlack.draw(
      [{ ...tree, edge: marks("^") }, ...gone],
      Parts.operations(state, step),
      "A dashed frame is a claim. Below it are its operation, such as 11.1 for P1's first attempt and 11.1u for the rebalance after that," +
        " and what the node is to it: Rebalance node, Parent, Grandparent or Uncle. ↑? marks a node at which an edge does not yet point up.",
      step,
    );
  }

  Lemmata.draws({ shared: ["node", "result"], draw });
})();
