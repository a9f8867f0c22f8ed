// The threaded tree, with the state of each link.
"use strict";
(() => {
  const { svg, differs } = Lemmata;
  const [TOP, ROOT, STEP_X, STEP_Y, RADIUS] = [96, 98, 92, 72, 17];

  const name = (n) => ({ [TOP]: "∞", [ROOT]: "∞+" })[n] ?? `${n % 100}${"′".repeat(Math.floor(n / 100))}`;
  const isThread = (link) => link.kind.startsWith("Th");
  const condition = ({ kind }) => ({ Fg: "flag", Mk: "mark", Tg: "tag", MkFinal: "final" })[kind.replace("Th", "")];

  /** Across in the order of keys, and down by depth. Nodes that no child link reaches are in a row of their own. */
  function layout(nodes) {
    const depths = new Map([[ROOT, 0]]);
    for (const [n, depth] of depths) {
      for (const link of [nodes[n].left, nodes[n].right]) {
        if (link !== "Null" && !isThread(link) && !depths.has(link.to)) depths.set(link.to, depth + 1);
      }
    }
    depths.delete(ROOT);
    const bottom = Math.max(1, ...depths.values()) + 1;
    const names = Object.keys(nodes).map(Number).filter((n) => n !== ROOT).sort((a, b) => (a % 100) - (b % 100) || a - b);
    return new Map(names.map((n, i) => [n, { x: 62 + i * STEP_X, y: 48 + ((depths.get(n) ?? bottom) - 1) * STEP_Y, gone: !depths.has(n) }]));
  }

  /** A curve, and a point beside it for its label. */
  function route(from, to, side, thread) {
    const way = side === "left" ? -1 : 1;
    const start = { x: from.x + way * 12, y: from.y + 12 };
    if (from === to) {
      const d = `M${start.x},${start.y} C${from.x + way * 48},${from.y + 30} ${from.x + way * 48},${from.y - 22} ${from.x + way * RADIUS},${from.y - 6}`;
      return { d, x: from.x + way * 42, y: from.y - 14 };
    }
    const bend = thread ? { x: to.x - way * 6, y: Math.max(from.y, to.y) + 40 } : { x: (start.x + to.x) / 2, y: (start.y + to.y) / 2 };
    const length = Math.hypot(bend.x - to.x, bend.y - to.y);
    const end = { x: to.x + ((bend.x - to.x) * RADIUS) / length, y: to.y + ((bend.y - to.y) * RADIUS) / length };
    return {
      d: `M${start.x},${start.y} Q${bend.x},${bend.y} ${end.x},${end.y}`,
      x: (start.x + 2 * bend.x + end.x) / 4,
      y: (start.y + 2 * bend.y + end.y) / 4 + 4,
    };
  }

  function draw(state, before, step) {
    const places = layout(state.node);
    const frames = Parts.frames(state);
    const links = [...places].flatMap(([n, from]) =>
      ["left", "right"]
        .map((side) => ({ side, link: state.node[n][side] }))
        .filter(({ link }) => places.has(link.to))
        .map(({ side, link }) => ({
          ...route(from, places.get(link.to), side, isThread(link)),
          link,
          gone: from.gone,
          changed: differs(link, before.node[n]?.[side]),
          touched: step.touches(n, side),
        })),
    );
    const lines = links.map(({ d, link, gone, changed, touched }) => [
      changed && svg("path", { d, class: "line halo" }),
      svg("path", {
        d,
        class: [touched ? "touched" : "line", isThread(link) && "dashed", condition(link) && "strong", gone && "faded"].filter(Boolean).join(" "),
        "marker-end": "url(#tip)",
      }),
    ]);
    const nodes = [...places].map(([n, { x, y, gone }]) => {
      const { back, pre } = state.node[n];
      const visitors = frames.filter((frame) => frame.of === n).map((frame) => `P${frame.process}`);
      const notes = [n !== TOP && `back ${name(back.to)}`, pre !== "Null" && `pre ${name(pre.to ?? pre)}`].filter(Boolean);
      return [
        differs([back, pre], [before.node[n]?.back, before.node[n]?.pre]) && svg("circle", { cx: x, cy: y, r: RADIUS, class: "halo" }),
        svg("circle", { cx: x, cy: y, r: RADIUS, class: gone ? "shape dashed" : "shape" }),
        Parts.marks(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS, { touched: step.touches(n), atFault: step.isMarked("node", n) }),
        Parts.text(x, y + 5, "", name(n)),
        notes.map((note, i) => Parts.text(x, y + 39 + 12 * i, "note over", note)),
        visitors.length > 0 && Parts.text(x, y - 29, "label who", `▾ ${visitors.join(" ")}`),
      ];
    });
    const labels = links.map(({ x, y, link }) => condition(link) && Parts.text(x, y, "label", condition(link)));
    return Parts.figure({
      width: 20 + places.size * STEP_X,
      height: Math.max(...[...places.values()].map(({ y }) => y)) + 60,
      shapes: [lines, nodes, labels],
      lines: Parts.operations(state, step),
      key: "Dashed arrows are threads. A dashed node has no child link leading to it. ▾ is where a process will read or write next.",
      step,
    });
  }

  Lemmata.draws({ shared: ["node", "result"], draw });
})();
