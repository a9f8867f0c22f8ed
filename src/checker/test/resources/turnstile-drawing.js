Lemmata.draws({
  shared: ["taken"],   // a step that changes none of these is quiet, so list results too
  draw: (state, before, step) =>
    Lemmata.svg("svg", { viewBox: "0 0 120 40", width: 120 },
      step.isMarked("taken") && Lemmata.svg("rect", { x: 20, y: 5, width: 80, height: 30, class: "at-fault" }),
      Lemmata.svg("text", { x: 60, y: 25 }, state.taken ? "taken" : "free")),
});
