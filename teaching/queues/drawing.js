// A queue's slots or nodes in a row, with its head and tail, and where each process is about to read or write.
"use strict";
(() => {
  const { svg, differs } = Lemmata;
  const [LEFT, TOP, WIDTH, HEIGHT] = [24, 44, 56, 32];

  /** Each cell is {text, note, changed, ends, visitors}. */
  function ofArray(state, before) {
    const { slots, queue = {} } = state.node;
    const size = Object.keys(slots).length;
    const shown = (slot) => (typeof slot === "object" ? slot.item : slot);
    return Object.entries(slots).map(([index, slot]) => ({
      text: shown(slot) === "Null" ? "" : String(shown(slot)),
      note: slot.position !== undefined ? `at ${slot.position}` : slot.bit !== undefined ? `bit ${slot.bit}` : index,
      changed: differs(slot, before.node.slots[index]),
      ends: ["head", "tail"].filter((end) => queue[end] % size === Number(index)),
      visitors: Parts.frames(state).filter((frame) => frame.of === "slots" && frame.field === Number(index)),
    }));
  }

  function ofList(state, before) {
    const live = [];
    for (let name = state.node.queue.head; name !== "Null" && !live.includes(name); name = state.node[name].next) live.push(name);
    const gone = Object.keys(state.node).filter((name) => "next" in state.node[name] && !live.includes(name));
    return [...gone, ...live].map((name) => ({
      text: live.indexOf(name) > 0 ? name : "",
      note: gone.includes(name) ? "gone" : name !== live.at(-1) ? "next →" : "",
      changed: differs(state.node[name], before.node[name]),
      ends: ["head", "tail"].filter((end) => state.node.queue[end] === name),
      visitors: Parts.frames(state).filter((frame) => frame.of === name),
    }));
  }

  function shape({ text, note, changed, ends, visitors }, index) {
    const [x, middle] = [LEFT + index * (WIDTH + 8), LEFT + index * (WIDTH + 8) + WIDTH / 2];
    const box = (attributes) => svg("rect", { x, y: TOP, width: WIDTH, height: HEIGHT, rx: 4, ...attributes });
    return [
      changed && box({ class: "halo" }),
      box({ class: "line" }),
      Parts.text(middle, TOP + 21, "", text),
      Parts.text(middle, TOP + HEIGHT + 14, "note", note),
      Parts.text(middle, TOP + HEIGHT + 32, "label", ends.map((end) => `▴ ${end}`).join(" ")),
      visitors.length > 0 && Parts.text(middle, TOP - 8, "label who", `▾ ${visitors.map((frame) => `P${frame.process}`).join(" ")}`),
    ];
  }

  /** A process's call is an offer of its id, or has no argument. */
  const calls = (state) =>
    Parts.operations(state).map((line) => line.replace("offer(0)", `offer(${state.script[line[1]]?.[1]?.id})`).replace("(0)", "()"));

  const others = ({ node }) => [
    ...(node.queue?.ready === undefined ? [] : [`ready = ${node.queue.ready}`]),
    ...Object.keys(node).filter((name) => name.includes("Lock")).map((name) => `${name} = ${Lemmata.show(node[name])}`),
  ];

  function draw(state, before) {
    const cells = state.node.slots ? ofArray(state, before) : ofList(state, before);
    const lines = [...calls(state), ...others(state)];
    return Parts.figure(2 * LEFT + cells.length * (WIDTH + 8), 124, cells.map(shape), lines, `The ${state.top} queue. A halo marks what the step changed.`);
  }

  Lemmata.draws({ shared: ["node", "result"], draw });
})();
