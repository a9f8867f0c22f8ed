// The trace player. On a page of its own it has lanes, and the step is in the address; in a tour it is compact.
"use strict";
class Player extends Stepper {
  constructor(root) {
    super(root);
    this.trace = JSON.parse(root.querySelector("script").textContent);
    this.steps = this.trace.steps;
    this.drawing = Lemmata.drawings.get(root.dataset.system);
    this.lanes = this.page ? null : new Lanes(this.trace, (step) => this.isDull(step));
    this.stage = new Stage({
      trace: this.trace,
      drawing: this.drawing,
      isShared: (change, step) => this.isShared(change, step),
      unedited: root.dataset.unedited,
      compact: Boolean(this.page),
    });
    const labelled = this.steps.findIndex((step) => step.name === root.dataset.start);
    root.append(this.page && labelled < 0 ? this.captionNote() : "", this.controls(), this.status, this.stage.element, this.lanes?.element ?? "");
    this.start(Math.max(0, labelled));
  }

  /** Without a drawing to name the shared variables, a process's own entries are taken to be private. */
  isShared(change, step) {
    return this.drawing?.shared?.includes(change.keys[0]) ?? (change.keys[0] !== "pc" && change.keys[1] !== step.process);
  }

  isDull(step) {
    return !step.changes.some((change) => this.isShared(change, step));
  }

  /** A figure that names no label opens at the start, and its caption tells of the end. */
  captionNote() {
    const last = this.steps.length;
    return Lemmata.html("p", { class: "caption-note" }, `The caption describes the end of the trace, step ${last}. `, this.jump("to-end", "Go to the end ⇥", last - 1));
  }

  show(index) {
    const { html } = Lemmata;
    const step = this.steps[index];
    const focused = this.root.contains(document.activeElement) ? document.activeElement : null;
    this.index = index;
    this.status.replaceChildren(
      this.address(),
      index === 0 ? ": the initial state" : `: ${step.process && `process ${step.process}, `}`,
      index === 0 ? "" : html("b", {}, step.name),
      step.says ? `: ${step.says}` : "",
      index === this.steps.length - 1 ? this.ending() : "",
      step.edited ? html("span", { class: "edited" }, `✎ The edit acts here. ${step.edited}`) : "",
    );
    this.stage.show(index);
    this.lanes?.select(index);
    if (focused && !focused.isConnected) this.refocus(focused);
  }

  /** What had the focus has been drawn afresh, and the keys reach a tour's player only while the focus is in it. */
  refocus(lost) {
    const fold = lost.closest(".more > details");
    ((fold && this.root.querySelector(`.${fold.className} > summary`)) ?? this.root).focus({ preventScroll: true });
  }

  ending() {
    const { loop } = this.trace;
    if (loop === undefined) return "";
    return loop === this.steps.length ? ". Then nothing more happens, for ever." : `. Then back to the state after step ${loop}, for ever.`;
  }
}

document.querySelectorAll(".player").forEach((root) => new Player(root));
