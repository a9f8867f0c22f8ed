// A queue's slots or nodes in a row, with its head and tail, and where each process is about to read or write.
"use strict";
(() => {
  const { svg, differs, show } = Lemmata;
  const [LEFT, TOP, WIDTH, HEIGHT, GAP, ROW] = [28, 36, 56, 32, 18, 22];

  /** Where a process's private index points, in the queues that have one apart from the shared head and tail. */
  const ownIndex = ({ top, kept }, process) =>
    ({ fastforward: kept[process], mcringbuffer: kept[process].index, batchqueue: kept[process].start + kept[process].count })[top];

  /** The labels under a cell. pointsHere tells whether a head or a tail with some value does. */
  const ends = (state, before, step, pointsHere) =>
    ["head", "tail"]
      .filter((end) => pointsHere(state.node.queue?.[end]))
      .map((end) => ({
        words: end,
        changed: differs(state.node.queue[end], before.node.queue[end]),
        touched: step.touches("queue", end),
        atFault: step.isMarked("node", "queue"),
      }));

  /** Each cell is {text, note, changed, touched, atFault, pointers, visitors}. */
  function ofArray(state, before, step) {
    const { slots } = state.node;
    const size = Object.keys(slots).length;
    const shown = (slot) => (typeof slot === "object" ? slot.item : slot);
    const indexes = (index) =>
      Object.keys(state.kept)
        .filter((process) => ownIndex(state, process) % size === index)
        .map((process) => ({
          words: `P${process} index`,
          changed: differs(ownIndex(state, process), ownIndex(before, process)),
          touched: step.process === process && step.touches("slots", index),
          atFault: step.isMarked("kept", process),
        }));
    return Object.entries(slots).map(([index, slot]) => ({
      text: shown(slot) === "Null" ? "" : String(shown(slot)),
      note: slot.position !== undefined ? `at ${slot.position}` : slot.bit !== undefined ? `bit ${slot.bit}` : index,
      changed: differs(slot, before.node.slots[index]),
      touched: step.touches("slots", index),
      atFault: step.isMarked("node", "slots"),
      pointers: [...ends(state, before, step, (value) => value % size === Number(index)), ...indexes(Number(index))],
      visitors: Parts.frames(state).filter((frame) => frame.of === "slots" && frame.field === Number(index)),
    }));
  }

  function ofList(state, before, step) {
    const live = [];
    for (let name = show(state.node.queue.head); name !== "Null" && !live.includes(name); name = show(state.node[name].next)) live.push(name);
    const gone = Object.keys(state.node).filter((name) => "next" in state.node[name] && !live.includes(name));
    return [...gone, ...live].map((name) => ({
      text: live.indexOf(name) > 0 ? name : "",
      note: gone.includes(name) ? "gone" : name !== live.at(-1) ? "next →" : "",
      changed: differs(state.node[name], before.node[name]),
      touched: step.touches(name),
      atFault: step.isMarked("node", name),
      pointers: ends(state, before, step, (value) => show(value) === name),
      visitors: Parts.frames(state).filter((frame) => show(frame.of) === name),
    }));
  }

  function pointer(end, x, y) {
    return svg(
      "g",
      { class: "pointer" },
      end.changed && svg("rect", { x: x + 4, y: y - 7, width: WIDTH - 8, height: 6, class: "halo" }),
      Parts.text(x + WIDTH / 2, y, "", svg("tspan", { "font-size": 11, "font-weight": 700 }, `▴ ${end.words}`)),
      Parts.marks(x - 2, y - 10, WIDTH + 4, 12, end),
    );
  }

  function shape(cell, index) {
    const { text, note, changed, pointers, visitors } = cell;
    const x = LEFT + index * (WIDTH + GAP);
    const middle = x + WIDTH / 2;
    const box = (attributes) => svg("rect", { x, y: TOP, width: WIDTH, height: HEIGHT, rx: 4, ...attributes });
    return [
      changed && box({ class: "halo" }),
      box({ class: "line" }),
      Parts.marks(x, TOP, WIDTH, HEIGHT, cell),
      Parts.text(middle, TOP + 21, "", text),
      Parts.text(middle, TOP + HEIGHT + 19, "note", note),
      pointers.map((each, row) => pointer(each, x, TOP + HEIGHT + 39 + row * ROW)),
      visitors.length > 0 && Parts.text(middle, TOP - 12, "label who", `▾ ${visitors.map((frame) => `P${frame.process}`).join(" ")}`),
    ];
  }

  /** An offer is of the call's id, and no other call has an argument. */
  const call = ({ kind, id }) => `${kind}(${kind === "offer" ? id : ""})`;

  function others({ node }, step) {
    const line = (name, value, of, field) => ({ words: `${name} = ${show(value)}`, touched: step.touches(of, field), atFault: step.isMarked("node", of) });
    return [
      ...(node.queue?.ready === undefined ? [] : [line("ready", node.queue.ready, "queue", "ready")]),
      ...Object.keys(node).filter((name) => name.includes("Lock")).map((name) => line(name, node[name], name)),
    ];
  }

  function draw(state, before, step) {
    const cells = (state.node.slots ? ofArray : ofList)(state, before, step);
    return Parts.figure({
      width: 2 * LEFT + cells.length * (WIDTH + GAP) - GAP,
      height: TOP + HEIGHT + 32 + ROW * Math.max(2, ...cells.map((cell) => cell.pointers.length)),
      shapes: cells.map(shape),
      lines: [...Parts.operations(state, step, { call }), ...others(state, step)],
      key: `This queue is "${state.top}". ▾ is where a process will read or write next.`,
      step,
    });
  }

  Lemmata.draws({ shared: ["node", "result"], draw });
})();
