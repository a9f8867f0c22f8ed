// Draws a red-black tree. A node is {key, red, children, window, changed, touched, atFault, tags, visitors}, and may have
// edge: {touched, atFault}, of the edge above it. A shut node has no key, and an absent one is a dot.
"use strict";
const RedBlack = (() => {
  const { svg } = Lemmata;
  const [STEP_X, STEP_Y, RADIUS, MOST_NODES, INFINITY] = [40, 88, 15, 24, 9999];

  const all = (node) => [node, ...node.children.flatMap(all)];
  const tagsOf = (node) => (node.tags ?? []).filter(Boolean);
  const matters = (node) =>
    node.window || node.changed || node.touched || node.atFault || node.edge?.touched || node.edge?.atFault || tagsOf(node).length > 0 || node.visitors?.length > 0;

  /** In a large tree, a subtree in which nothing is happening becomes a triangle. */
  function pruned(node, depth) {
    const idle = depth > 1 && node.children.length > 0 && !all(node).some(matters);
    return idle ? { red: node.red, children: [] } : { ...node, children: node.children.map((child) => pruned(child, depth + 1)) };
  }

  function place(node, depth, cursor) {
    if (node.children.length > 0) place(node.children[0], depth + 1, cursor);
    Object.assign(node, { x: cursor.x, y: 46 + depth * STEP_Y });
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

  /** The colours are the same on a light page and a dark one. Red also has a white ring inside it, for those who cannot tell it from black. */
  function body(node) {
    const { x, y, red } = node;
    return [
      outline(node, { fill: red ? "#c62828" : "#000", stroke: red ? "#c62828" : "#8b919c", class: red ? "red" : "black" }),
      red && outline(node, { fill: "none", stroke: "#fff", transform: `translate(${0.16 * x} ${0.16 * y}) scale(0.84)` }),
    ];
  }

  function shape(node) {
    const { x, y, key, window, changed, visitors } = node;
    return svg(
      "g",
      { class: "node" },
      changed && outline(node, { class: "halo" }),
      window && svg("rect", { x: x - 22, y: y - 22, width: 44, height: 44, rx: 8, class: "line dashed window" }),
      body(node),
      key !== undefined && svg("text", { x, y: y + 4, style: "fill: #fff", "font-size": key > 999 && key !== INFINITY && 9 }, key === INFINITY ? "∞" : String(key)),
      Parts.marks(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS, node),
      tagsOf(node).map((tag, i) => Parts.text(x, y + 36 + 12 * i, "label", tag)),
      visitors?.length > 0 && Parts.text(x, y - 28, "label who", `▾ ${visitors.join(" ")}`),
    );
  }

  function edge(from, to) {
    const kind = to.edge?.atFault ? "at-fault" : to.edge?.touched ? "touched" : "line";
    return svg("path", { d: `M${from.x},${from.y} L${to.x},${to.y}`, class: kind });
  }

  const colours = () => [true, false].map((red) => Parts.sign(body({ x: 16, y: 16, key: 0, red, children: [{}] }), red ? "a red node" : "a black node"));

  /** The first tree is the live one. Any others are nodes that have left it, and still matter to the step. */
  function draw(trees, lines, key, step) {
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
        all(tree).flatMap((node) => node.children.map((child) => edge(node, child))),
        tree.edge && edge({ x: tree.x, y: tree.y - 40 }, tree),
        all(tree).map(shape),
        i > 0 && Parts.text(tree.x, tree.y + 38 + 12 * tagsOf(tree).length, "note over", "not in the tree"),
      ),
    );
    const height = Math.max(...shown.flatMap(all).map((node) => node.y)) + 60;
    return Parts.figure({ width: cursor.x - 8, height, shapes: groups, lines, key, ownSigns: colours(), step });
  }

  /** The names of the open parts of a window of Windows.tla. */
  const opened = (part) => (part?.open ? [part.name, ...opened(part.left), ...opened(part.right)] : []);

  return { draw, all, opened };
})();
