// The trace player. On a page of its own it has lanes, and the step is in the address; in a tour it is compact.
"use strict";
class Player {
  constructor(root) {
    const { html } = Lemmata;
    this.root = root;
    this.trace = JSON.parse(root.querySelector("script").textContent);
    this.steps = this.trace.steps;
    this.drawing = Lemmata.drawings.get(root.dataset.system);
    this.page = root.dataset.page;
    this.lanes = this.page ? null : new Lanes(this.trace, (step) => this.isDull(step));
    this.status = html("p", { class: "status", "aria-live": "polite" });
    this.stage = new Stage({
      trace: this.trace,
      drawing: this.drawing,
      isShared: (change, step) => this.isShared(change, step),
      unedited: root.dataset.unedited,
      compact: Boolean(this.page),
    });
    const labelled = this.steps.findIndex((step) => step.name === root.dataset.start);
    root.append(this.page && labelled < 0 ? this.captionNote() : "", this.controls(), this.status, this.stage.element, this.lanes?.element ?? "");
    root.tabIndex = this.page ? 0 : -1;
    if (this.page) {
      this.show(Math.max(0, labelled));
    } else {
      addEventListener("hashchange", () => this.followAddress());
      this.followAddress();
    }
    (this.page ? root : document).addEventListener("keydown", (event) => this.press(event));
  }

  /** Without a drawing to name the shared variables, a process's own entries are taken to be private. */
  isShared(change, step) {
    return this.drawing?.shared?.includes(change.keys[0]) ?? (change.keys[0] !== "pc" && change.keys[1] !== step.process);
  }

  isDull(step) {
    return !step.changes.some((change) => this.isShared(change, step));
  }

  /** Each has its sign, its name, its key, and where it goes. */
  moves() {
    const last = this.steps.length - 1;
    const writes = this.steps.flatMap((step, i) => (this.isDull(step) ? [] : [i]));
    return [
      ["⇤", "First step", "Home", () => 0],
      ["«", "Previous change of shared state", "Shift+ArrowLeft", () => writes.findLast((i) => i < this.index) ?? 0],
      ["‹", "Previous step", "ArrowLeft", () => Math.max(0, this.index - 1)],
      ["›", "Next step", "ArrowRight", () => (this.index < last ? this.index + 1 : (this.trace.loop ?? last + 1) - 1)],
      ["»", "Next change of shared state", "Shift+ArrowRight", () => writes.find((i) => i > this.index) ?? last],
      ["⇥", "Last step", "End", () => last],
    ];
  }

  controls() {
    const { html } = Lemmata;
    const buttons = this.moves().map(([sign, name, key, target]) => {
      const button = html("button", { type: "button", title: `${name} (${key})`, "aria-label": name, "aria-keyshortcuts": key }, sign);
      button.addEventListener("click", () => this.go(target()));
      return button;
    });
    const edited = this.steps.findIndex((step) => step.edited);
    return html(
      "div",
      { class: "controls" },
      buttons,
      edited >= 0 && this.jump("to-edit", "✎ Where the edit acts", edited),
      this.trace.fault && this.jump("to-fault", "✗ What went wrong", this.steps.length - 1),
      html("small", { class: "keys" }, "Keys: ← →, with Shift for the next change; Home; End"),
    );
  }

  jump(kind, words, index) {
    const button = Lemmata.html("button", { type: "button", class: `jump ${kind}` }, words);
    button.addEventListener("click", () => this.go(index));
    return button;
  }

  /** A figure that names no label opens at the start, and its caption tells of the end. */
  captionNote() {
    const last = this.steps.length;
    return Lemmata.html("p", { class: "caption-note" }, `The caption describes the end of the trace, step ${last}. `, this.jump("to-end", "Go to the end ⇥", last - 1));
  }

  press(event) {
    const pressed = (event.shiftKey ? "Shift+" : "") + event.key;
    const move = this.moves().find(([, , key]) => key === pressed);
    if (move && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      this.go(move[3]());
    }
  }

  go(index) {
    this.show(index);
    if (this.page) return;
    history.replaceState(null, "", `#step-${index + 1}`);
    const [player, scene] = [this.root, this.root.querySelector(".scene")].map((element) => element.getBoundingClientRect());
    if (scene.bottom > innerHeight && player.top > 0) scrollBy(0, player.top - 4); // The claim and the edits above make way.
  }

  followAddress() {
    const number = Number(/^#step-(\d+)$/.exec(location.hash)?.[1] ?? 1);
    this.show(Math.min(Math.max(number, 1), this.steps.length) - 1);
  }

  show(index) {
    const { html } = Lemmata;
    const step = this.steps[index];
    const focused = this.root.contains(document.activeElement) ? document.activeElement : null;
    this.index = index;
    this.status.replaceChildren(
      html("a", { href: `${this.page ?? ""}#step-${index + 1}` }, `Step ${index + 1} of ${this.steps.length}`),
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
