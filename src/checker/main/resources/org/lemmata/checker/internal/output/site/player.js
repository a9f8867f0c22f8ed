// The trace player. On a page of its own it has lanes, and the step is in the address; in a tour it is compact.
"use strict";
class Player {
  static LONGEST_VALUE = 90;

  constructor(root) {
    const { html } = Lemmata;
    this.trace = JSON.parse(root.querySelector("script").textContent);
    this.steps = this.trace.steps;
    this.drawing = Lemmata.drawings.get(root.dataset.system);
    this.page = root.dataset.page;
    this.states = [];
    for (const step of this.steps) {
      this.states.push(step.changes.reduce((state, change) => Player.patched(state, change.keys, change.value), this.states.at(-1) ?? {}));
    }
    this.lanes = this.page ? null : new Lanes(this.trace, (step) => this.isDull(step));
    this.status = html("p", { class: "status", "aria-live": "polite" });
    this.stage = html("div", { class: "stage" });
    root.append(this.controls(), this.status, this.stage, this.lanes?.element ?? "");
    if (this.page) {
      root.tabIndex = 0;
      const start = this.steps.findIndex((step) => step.name === root.dataset.start);
      this.show(start < 0 ? this.steps.length - 1 : start);
    } else {
      addEventListener("hashchange", () => this.followAddress());
      this.followAddress();
    }
    (this.page ? root : document).addEventListener("keydown", (event) => this.press(event));
  }

  static patched(value, [key, ...rest], entry) {
    return { ...value, [key]: rest.length === 0 ? entry : Player.patched(value[key], rest, entry) };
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
    return html("div", { class: "controls" }, buttons, html("small", { class: "keys" }, "Keys: ← →, with Shift for the next change; Home; End"));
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
    if (!this.page) history.replaceState(null, "", `#step-${index + 1}`);
  }

  followAddress() {
    const number = Number(/^#step-(\d+)$/.exec(location.hash)?.[1] ?? 1);
    this.show(Math.min(Math.max(number, 1), this.steps.length) - 1);
  }

  show(index) {
    const { html } = Lemmata;
    const step = this.steps[index];
    const unfolded = [...this.stage.querySelectorAll(":scope > details[open]")].map((details) => details.className);
    this.index = index;
    this.status.replaceChildren(
      html("a", { href: `${this.page ?? ""}#step-${index + 1}` }, `Step ${index + 1} of ${this.steps.length}`),
      index === 0 ? ": the initial state" : `: ${step.process && `process ${step.process}, `}`,
      index === 0 ? "" : html("b", {}, step.name),
      index === this.steps.length - 1 ? this.ending() : "",
    );
    const picture = this.picture();
    const parts = [
      picture ?? this.variables(),
      index > 0 && this.code(step),
      index > 0 && !this.page && this.changes(step),
      picture && !this.page && html("details", { class: "all" }, html("summary", {}, "All variables"), this.variables()),
    ];
    this.stage.replaceChildren(...parts.flat().filter(Boolean));
    this.stage.querySelectorAll(":scope > details").forEach((details) => (details.open = unfolded.includes(details.className)));
    this.lanes?.select(index);
  }

  ending() {
    const { loop } = this.trace;
    if (loop === undefined) return "";
    return loop === this.steps.length ? ". Then nothing more happens, for ever." : `. Then back to the state after step ${loop}, for ever.`;
  }

  /** A drawing is the user's code, and its failure must not hide the trace. */
  picture() {
    const { html } = Lemmata;
    try {
      const drawn = this.drawing?.draw(this.states[this.index], this.states[Math.max(0, this.index - 1)]);
      return drawn ? html("div", { class: "drawing" }, drawn) : null;
    } catch (error) {
      return html("div", {}, html("p", { class: "notice failed-drawing" }, `The drawing failed: ${error}`), this.variables());
    }
  }

  variables() {
    const { html } = Lemmata;
    const changed = this.index === 0 ? [] : this.steps[this.index].changes.map((change) => change.keys[0]);
    return html(
      "table",
      { class: "values variables" },
      Object.entries(this.states[this.index]).map(([name, value]) =>
        html("tr", { class: changed.includes(name) && "changed" }, html("th", {}, name), html("td", {}, Player.value(value))),
      ),
    );
  }

  code(step) {
    const { html } = Lemmata;
    const tidy = (text) => text.replace(/(?<=\S) {2,}(?=\\\*)/g, " "); // Comments are aligned for a wider page.
    const column = (heading, excerpts, none) =>
      html(
        "div",
        {},
        html("h3", {}, heading),
        excerpts.length === 0
          ? html("small", {}, none)
          : excerpts.map(({ place, text }) =>
              html("figure", { class: "code" }, html("figcaption", { title: place }, place.replace(/.*\//, "")), html("pre", {}, tidy(text))),
            ),
      );
    const { spec, java } = this.trace.code[step.name];
    const columns = html(
      "div",
      { class: "side-by-side" },
      column("Specification", spec, "No code has this label."),
      column("Java", java, `No line is marked // ${step.name}.`),
    );
    return this.page ? html("details", { class: "source" }, html("summary", {}, "The code of this step"), columns) : columns;
  }

  changes(step) {
    const { html } = Lemmata;
    const before = this.states[this.index - 1];
    const table = (changes) =>
      html(
        "table",
        { class: "values changes" },
        changes.map(({ path, keys, value }) => {
          const old = keys.reduce((part, key) => part?.[key], before);
          return html(
            "tr",
            { class: "changed" },
            html("th", {}, path),
            html("td", {}, old !== undefined && [html("del", {}, Player.value(old)), " → "], html("ins", {}, Player.value(value))),
          );
        }),
      );
    const shared = step.changes.filter((change) => this.isShared(change, step));
    const others = step.changes.filter((change) => !shared.includes(change));
    return [
      html("h3", {}, "What changed"),
      shared.length > 0 ? table(shared) : html("small", {}, "Nothing shared."),
      others.length > 0 && html("details", { class: "local" }, html("summary", {}, "Local and ghost variables"), table(others)),
    ];
  }

  static value(value) {
    const { html, show } = Lemmata;
    const text = show(value);
    return text.length <= Player.LONGEST_VALUE
      ? text
      : html("details", {}, html("summary", {}, `${text.slice(0, Player.LONGEST_VALUE - 30)}…`), text);
  }
}

document.querySelectorAll(".player").forEach((root) => new Player(root));
