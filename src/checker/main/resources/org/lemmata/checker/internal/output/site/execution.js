// Plays an execution of the Java. The page already has its steps, as a table with a lane for each thread.
"use strict";
class ExecutionPlayer extends Stepper {
  constructor(root) {
    super(root);
    const { html } = Lemmata;
    this.lanes = root.querySelector(".lanes");
    this.fault = root.querySelector(".fault");
    this.trace = { fault: this.fault };
    this.steps = [...this.lanes.querySelectorAll("tbody tr")].map(ExecutionPlayer.read);
    this.steps.forEach(({ row }, index) => row.addEventListener("click", (event) => this.choose(event, index)));
    this.scene = html("div", { class: "scene" });
    root.classList.add("playing");
    this.lanes.before(this.controls(), this.status);
    root.append(html("div", { class: "stage" }, this.fault, this.scene));
    const noted = this.steps.findIndex((step) => step.others.length > 0);
    if (noted >= 0) root.querySelector(".to-fault").before(this.jump("to-remark", "⚠ First marked step", noted));
    this.start(0);
  }

  static read(row, index) {
    const text = (selector) => row.querySelector(selector)?.textContent;
    const { lane, variable, value, others } = row.dataset;
    return {
      row,
      number: index + 1,
      lane,
      variable,
      value,
      others: others.split(" ").filter(Boolean).map(Number),
      action: text("a"),
      place: text(".place"),
      source: text("code"),
      notes: [...row.querySelectorAll(".remark")].map((note) => note.textContent),
    };
  }

  isDull(step) {
    return step.value === undefined;
  }

  choose(event, index) {
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    this.go(index);
  }

  show(index) {
    const { html } = Lemmata;
    const step = this.steps[index];
    const others = step.others.map((number) => this.steps[number - 1]);
    const focused = this.root.contains(document.activeElement) ? document.activeElement : null;
    this.index = index;
    this.status.replaceChildren(this.address(), `: ${step.lane}, `, html("b", {}, step.action));
    this.fault.hidden = index < this.steps.length - 1;
    this.scene.replaceChildren(this.remarks(step, others), this.code(step), this.variables(step));
    for (const each of this.steps) {
      each.row.setAttribute("aria-current", each === step ? "step" : "false");
      each.row.classList.toggle("linked", others.includes(each));
    }
    [...others, step].forEach(({ row }) => Lanes.reveal(this.lanes, row));
    if (focused && !focused.isConnected) this.root.focus({ preventScroll: true });
  }

  /** Each step that a note speaks of is quoted, since its row may be out of sight. */
  remarks(step, others) {
    const { html } = Lemmata;
    const quote = (other) => html("p", {}, this.jump("to-other", `Step ${other.number}`, other.number - 1), ` ${other.lane}, ${other.action}`);
    return step.notes.length === 0 ? "" : html("div", { class: "remarks" }, step.notes.map((note) => html("p", { class: "remark" }, note)), others.map(quote));
  }

  code({ place, source }) {
    const { html } = Lemmata;
    return place ? html("figure", { class: "code" }, html("figcaption", {}, place), source ? html("pre", {}, source) : null) : "";
  }

  variables(step) {
    const { html } = Lemmata;
    const latest = new Map(this.steps.filter((each) => each.variable).map((each) => [each.variable, undefined]));
    this.steps.slice(0, step.number).filter((each) => !this.isDull(each)).forEach((each) => latest.set(each.variable, each));
    const row = ([name, write]) =>
      html(
        "tr",
        { class: write === step ? "changed" : step.others.includes(write?.number) && "linked" },
        html("th", {}, name),
        write ? html("td", {}, write.value, html("small", {}, ` by ${write.lane}, step ${write.number}`)) : html("td", {}, html("small", {}, "no step has written it")),
      );
    return latest.size === 0 ? "" : html("table", { class: "values variables" }, html("caption", {}, "The last value written to each variable."), [...latest].map(row));
  }
}

document.querySelectorAll(".execution").forEach((root) => new ExecutionPlayer(root));
