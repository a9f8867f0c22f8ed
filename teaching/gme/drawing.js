// Each lock's list of sessions, with their flags, and the requests that are announced.
"use strict";
(() => {
  const { svg, show, differs } = Lemmata;
  const [WIDTH, HEIGHT, STEP_X, STEP_Y, MOST_SHOWN] = [112, 112, 140, 176, 4];
  const FLAGS = ["leaderless", "conflict", "vacant", "retired"];
  const EXIT_LABELS = /Leave|Leader|Depart|Guard|Closed|Empty|Vacant|Adjourned|Release/;
  const READS_HEAD = /Head$|^ConfirmHelpee$|^Leave$/;

  /** The head with the sessions just before it, and any that has been linked after it. */
  function sessions({ node, head }, lock) {
    const list = [show(head[lock])];
    while (list.length < MOST_SHOWN - 1) {
      const earlier = Object.keys(node).find((name) => show(node[name].next) === list[0] && !list.includes(name));
      if (earlier === undefined) break;
      list.unshift(earlier);
    }
    const next = show(node[list.at(-1)].next);
    return next in node && !list.includes(next) ? [...list, next] : list;
  }

  /** This specification is PlusCal, so it is a step's label that tells whether it reads the head. */
  function headLabel(state, before, step, name, x, y) {
    const lock = Object.keys(state.head).find((each) => show(state.head[each]) === name);
    const touched = READS_HEAD.test(step.name) && show(before.lock[step.process] ?? "") === lock;
    return svg(
      "g",
      { class: "pointer" },
      differs(state.head[lock], before.head[lock]) && svg("rect", { x: x - 14, y: y - 7, width: 28, height: 6, class: "halo" }),
      Parts.text(x, y, "", svg("tspan", { "font-size": 11, "font-weight": 700 }, "head")),
      Parts.marks(x - 18, y - 10, 36, 12, { touched, atFault: step.isMarked("head", lock) }),
    );
  }

  function box(state, before, step, name, x, y, heading) {
    const node = state.node[name];
    const frame = (kind) => svg("rect", { x, y, width: WIDTH, height: HEIGHT, rx: 8, class: kind });
    const readers = Object.keys(state.current).filter((process) => show(state.current[process]) === name);
    const middle = x + WIDTH / 2;
    return [
      differs(node, before.node[name]) && frame("halo"),
      frame({ head: "shape strong", announced: "shape dashed" }[heading] ?? "shape"),
      Parts.marks(x, y, WIDTH, HEIGHT, { atFault: step.isMarked("node", name) }),
      heading === "head" ? headLabel(state, before, step, name, middle, y - 16) : Parts.text(middle, y - 16, "label", heading),
      Parts.text(middle, y + 19, "", node.session === "Null" ? "first node" : `session ${node.session}`),
      Parts.text(middle, y + 35, "note", `${node.owner ? `P${node.owner}, ` : ""}size ${node.size}, turn ${node.number}`),
      FLAGS.map((flag, i) => {
        const set = node.state.includes(flag);
        return svg("text", { x: x + 16, y: y + 54 + 16 * i, class: set ? false : "note", style: "text-anchor: start" }, `${set ? "■" : "□"} ${flag}`);
      }),
      readers.length > 0 && Parts.text(middle, y + HEIGHT + 21, "label who", `▴ P${readers.join(" P")}`),
    ];
  }

  function doing({ wants, lock, mine, pc }, process) {
    const several = Object.keys(wants[process]).length > 1;
    const requests = Object.entries(wants[process])
      .filter(([, session]) => session !== "Null")
      .map(([which, session]) => {
        const what = `session ${session}${several ? ` of lock ${which}` : ""}`;
        if (show(lock[process]) !== which) return `is inside ${what}`;
        const entering = mine[process] !== "Null" || !EXIT_LABELS.test(pc[process]);
        return `${entering ? "has a request for" : "is leaving"} ${what}, before ${pc[process]}`;
      });
    return `P${process} ${requests.join(", and ") || "is idle"}`;
  }

  const isOfProcesses = (state, variable) => !["node", "head"].includes(variable) && !differs(Object.keys(state[variable] ?? {}), Object.keys(state.pc));

  function draw(state, before, step) {
    if (!state.head) return null;
    const rows = Object.keys(state.head).map((lock) => {
      const list = sessions(state, lock);
      const waiting = Object.values(state.announce)
        .map(show)
        .filter((name) => name in state.node && !list.includes(name) && show(state.node[name].instance) === lock);
      const marked = Object.keys(state.node).filter((name) => step.isMarked("node", name) && ![...list, ...waiting].includes(name));
      return { lock, list, waiting, marked: marked.filter((name) => show(state.node[name].instance) === lock) };
    });
    const shapes = rows.map(({ lock, list, waiting, marked }, row) => {
      const y = 38 + row * STEP_Y;
      const x = (i) => 12 + i * STEP_X;
      return [
        list.slice(1).map((_, i) => svg("path", { d: `M${x(i) + WIDTH},${y + HEIGHT / 2} H${x(i + 1)}`, class: "line", "marker-end": "url(#tip)" })),
        list.map((name, i) => box(state, before, step, name, x(i), y, name === show(state.head[lock]) ? "head" : "")),
        waiting.map((name, i) => box(state, before, step, name, x(list.length + i), y, "announced")),
        marked.map((name, i) => box(state, before, step, name, x(list.length + waiting.length + i), y, "elsewhere")),
      ];
    });
    return Parts.figure({
      width: Math.max(...rows.map(({ list, waiting, marked }) => list.length + waiting.length + marked.length)) * STEP_X,
      height: rows.length * STEP_Y + 4,
      shapes,
      lines: Object.keys(state.pc).map((process) => ({
        words: doing(state, process),
        atFault: step.marks.some(([variable, key]) => key === process && isOfProcesses(state, variable)),
      })),
      key: "Leaderless with a conflict is closed; vacant is adjourned. ▴ is the head as a process last read it. Of a step's reads, only one of the head is marked.",
      step,
    });
  }

  Lemmata.draws({ shared: ["node", "head", "announce", "hazard", "ready", "wants"], draw });
})();
