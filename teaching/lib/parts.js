// What the drawings of these systems have in common.
"use strict";
const Parts = (() => {
  const { html, svg, show } = Lemmata;
  const OF_A_PROCESS = ["pc", "stack", "script", "result", "kept"];

  const text = (x, y, kind, words) => svg("text", { x, y, class: kind }, words);
  const ring = (x, y, width, height, gap, kind) =>
    svg("rect", { x: x - gap, y: y - gap, width: width + 2 * gap, height: height + 2 * gap, rx: 4 + gap, class: kind });

  /** One entry of a key: a small picture of a sign, and its meaning. */
  const sign = (shapes, words) => html("span", {}, svg("svg", { viewBox: "0 0 32 32", width: 20, height: 20, "aria-hidden": "true" }, shapes), words);

  /** Rings round a box: a thin one if the step touched it, and a thick one with a cross if it is part of what went wrong. */
  const marks = (x, y, width, height, { touched, atFault }) => [
    touched && ring(x, y, width, height, 3, "touched"),
    atFault && [ring(x, y, width, height, 7, "at-fault"), text(x + width + 8, y - 1, "at-fault", "✗")],
  ];

  const signs = (step) => [
    sign(svg("rect", { x: 9, y: 9, width: 14, height: 14, class: "halo" }), "changed by the step"),
    sign(marks(7, 7, 18, 18, { touched: true }), "read or written by the step"),
    step.marks.length > 0 && sign(ring(7, 7, 18, 18, 3, "at-fault"), "✗ part of what went wrong"),
  ];

  /** A claim about the whole structure reads all of its nodes, and names none. */
  const isAllAtFault = (step) => step.marks.some(([variable, key]) => variable === "node" && key === undefined);

  /** A line is text, or {words, touched, atFault}. */
  const line = (given) => html("li", { class: given.atFault ? "at-fault" : given.touched && "touched" }, given.words ?? given);

  /** A result is a sequence of one value, and empty until the operation has returned. */
  const returned = (result) => ({ Null: "null", TRUE: "true", FALSE: "false" })[show(result)] ?? show(result);

  return {
    text,
    sign,
    marks,

    /** A picture, with a line for each process and a key to its signs. */
    figure: ({ width, height, shapes, lines, key, ownSigns = [], step }) =>
      html(
        "div",
        {},
        html(
          "div",
          { class: "scroll" },
          svg(
            "svg",
            { viewBox: `0 0 ${width} ${height}`, width, height, style: `min-width: ${0.6 * width}px`, role: "img", "aria-label": "The shared state" },
            svg(
              "marker",
              { id: "tip", viewBox: "0 0 8 8", refX: 7, refY: 4, markerWidth: 8, markerHeight: 8, markerUnits: "userSpaceOnUse", orient: "auto" },
              svg("path", { d: "M0,0 L8,4 L0,8z", fill: "currentColor" }),
            ),
            shapes,
            isAllAtFault(step) && [ring(2, 2, width - 4, height - 4, 0, "at-fault whole"), text(width - 14, 19, "at-fault", "✗")],
          ),
        ),
        html("ul", {}, lines.map(line)),
        html("p", { class: "legend" }, ownSigns, signs(step)),
        html("p", {}, key),
      ),

    /** For specifications made of frames: the access that each busy process is about to make. */
    frames: (state) => Object.entries(state.stack).flatMap(([process, stack]) => (stack[1] ? [{ process, ...stack[1] }] : [])),

    /** The names, as strings, of the nodes that a process stands at, that the step touched, or that are at fault. */
    noticed: (state, step) => {
      const marked = step.marks.filter(([variable]) => variable === "node").map(([, name]) => name);
      const names = [...Parts.frames(state).map((frame) => frame.of), step.access?.of, ...marked];
      return [...new Set(names.map(String))].filter((name) => name in state.node);
    },

    /** What each process is doing, in words. A system may have its own for a call and for a result. */
    operations: (state, step, { call = ({ kind, key }) => `${kind}(${key})`, result = returned } = {}) =>
      Object.entries(state.pc).flatMap(([process, label]) => {
        const [next, last] = [state.script[process][1], state.result[process][1]];
        const doing =
          label !== "Call" && label !== "Done"
            ? [`is in ${call(next)}, before ${label}`]
            : [last !== undefined && `returned ${result(last)}`, next && `will call ${call(next)}`].filter(Boolean);
        const atFault = OF_A_PROCESS.some((variable) => step.isMarked(variable, process));
        return doing.length > 0 ? [{ words: `P${process} ${doing.join(", and ")}`, atFault }] : [];
      }),
  };
})();
