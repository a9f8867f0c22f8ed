// Draws a red-black tree. A node is {key, red, children, window, changed, tag, visitors}; a shut one has no key, and an absent one is a dot.
"use strict";
const RedBlack = (() => {
  const { svg } = Lemmata;
  const [STEP_X, STEP_Y, RADIUS, MOST_NODES, INFINITY] = [38, 76, 15, 24, 9999];

  const all = (node) => [node, ...node.children.flatMap(all)];
  const matters = (node) => node.window || node.changed || node.tag || node.visitors?.length > 0;

  /** In a large tree, a subtree in which nothing is happening becomes a triangle. */
  function pruned(node, depth) {
    const idle = depth > 1 && node.children.length > 0 && !all(node).some(matters);
    return idle ? { red: node.red, children: [] } : { ...node, children: node.children.map((child) => pruned(child, depth + 1)) };
  }

  function place(node, depth, cursor) {
    if (node.children.length > 0) place(node.children[0], depth + 1, cursor);
    Object.assign(node, { x: cursor.x, y: 42 + depth * STEP_Y });
    cursor.x += STEP_X;
    if (node.children.length > 0) place(node.children[1], depth + 1, cursor);
  }

  function outline({ x, y, key, children, absent }, attributes) {
    if (absent) return svg("circle", { cx: x, cy: y, r: 3, ...attributes });
    if (key === undefined) return svg("path", { d: `M${x},${y - 14} l14,28 h-28z`, ...attributes });
    return children.length > 0
      ? svg("circle", { cx: x, cy: y, r: RADIUS, ...attributes })
      : svg("rect", { x: x - 14, y: y - 11, width: 28, height: 22, rx: 3, ...attributes });
  }

  /** Red is also hollow, and black solid. */
  function shape(node) {
    const { x, y, key, red, window, changed, tag, visitors } = node;
    const [fill, ink] = red ? ["#fff", "#c01c12"] : ["#23272f", "#fff"];
    return [
      changed && outline(node, { class: "halo" }),
      window && svg("rect", { x: x - 21, y: y - 21, width: 42, height: 42, rx: 8, class: "line dashed window" }),
      outline(node, { fill, stroke: red ? ink : "#888", "stroke-width": red ? 3 : 1, class: red ? "red" : "black" }),
      key !== undefined && svg("text", { x, y: y + 4, style: `fill: ${ink}`, "font-size": key > 999 && key !== INFINITY && 9 }, key === INFINITY ? "∞" : String(key)),
      tag && Parts.text(x, y + 34, "label", tag),
      visitors?.length > 0 && Parts.text(x, y - 26, "label who", `▾ ${visitors.join(" ")}`),
    ];
  }

  /** The first tree is the live one. Any others are nodes that have left it, where a process still stands. */
  function draw(trees, lines, key) {
    const cursor = { x: 60 };
    const shown = trees.map((tree) => (all(tree).length > MOST_NODES ? pruned(tree, 0) : tree));
    for (const tree of shown) {
      place(tree, 0, cursor);
      cursor.x += STEP_X;
    }
    const groups = shown.map((tree, i) =>
      svg(
        "g",
        { class: i > 0 && "faded" },
        all(tree).flatMap((node) => node.children.map((child) => svg("path", { d: `M${node.x},${node.y} L${child.x},${child.y}`, class: "line" }))),
        all(tree).map(shape),
        i > 0 && Parts.text(tree.x, tree.y + 47, "note over", "not in the tree"),
      ),
    );
    const height = Math.max(...shown.flatMap(all).map((node) => node.y)) + 54;
    return Parts.figure(cursor.x - 8, height, groups, lines, `Hollow nodes are red, and solid ones black. ${key} A halo marks what the step changed.`);
  }

  /** The names of the open parts of a window of Windows.tla. */
  const opened = (part) => (part?.open ? [part.name, ...opened(part.left), ...opened(part.right)] : []);

  return { draw, all, opened };
})();
