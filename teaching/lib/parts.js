// What the drawings of these systems have in common.
"use strict";
const Parts = (() => {
  const { html, svg, show } = Lemmata;

  return {
    /** A picture, with a line for each process and a key to its signs. */
    figure: (width, height, shapes, lines, key) =>
      html(
        "div",
        {},
        svg(
          "svg",
          { viewBox: `0 0 ${width} ${height}`, width, height, style: `min-width: ${0.6 * width}px`, role: "img", "aria-label": "The shared state" },
          svg(
            "marker",
            { id: "tip", viewBox: "0 0 8 8", refX: 7, refY: 4, markerWidth: 8, markerHeight: 8, markerUnits: "userSpaceOnUse", orient: "auto" },
            svg("path", { d: "M0,0 L8,4 L0,8z", fill: "currentColor" }),
          ),
          shapes,
        ),
        html("ul", {}, lines.map((line) => html("li", {}, line))),
        html("p", {}, key),
      ),

    text: (x, y, kind, words) => svg("text", { x, y, class: kind }, words),

    /** For specifications made of frames: the access that each busy process is about to make. */
    frames: (state) => Object.entries(state.stack).flatMap(([process, stack]) => (stack[1] ? [{ process, ...stack[1] }] : [])),

    /** And what each is doing, in words. */
    operations: (state) =>
      Object.entries(state.pc).flatMap(([process, label]) => {
        const call = state.script[process][1];
        const result = show(state.result[process]).replace(/^<<(.*)>>$/, "$1").replace("Null", "");
        const next = call ? `${call.kind}(${call.key})` : "";
        if (label !== "Call" && label !== "Done") return [`P${process} is in ${next}, before ${label}`];
        const words = [result && `returned ${result}`, next && `will call ${next}`].filter(Boolean);
        return words.length > 0 ? [`P${process} ${words.join(", and ")}`] : [];
      }),
  };
})();
