// The search box of every page. It looks through Lemmata.index, so it needs no server.
"use strict";
(() => {
  const { html } = Lemmata;
  const MOST_SHOWN = 30;
  const box = document.getElementById("search");
  const found = document.getElementById("found");

  /** "Lemma 2.7(a)", "lemma-2.7a" and "lemma2.7 a" have the same words. */
  const words = (text) => text.normalize("NFD").toLowerCase().replace(/\p{M}/gu, "").match(/\d+(?:\.\d+)*|\p{L}+/gu) ?? [];
  const isNumber = (word) => /^\d/.test(word);

  /** A word may be the start of another, but 7 is neither 17 nor 7.1. */
  const fits = (wanted, word = "") => (isNumber(wanted) ? word === wanted : word.startsWith(wanted));
  const hasAll = (field, query) => query.every((wanted) => field.some((word) => fits(wanted, word)));
  const hasPhrase = (field, query) => field.some((_, at) => query.every((wanted, i) => fits(wanted, field[at + i])));

  /** Lower is better, and -1 is no match. In prose a number counts only after the word that it was asked with. */
  function rank(entry, query) {
    entry.words ??= [entry.id, entry.place, entry.title, entry.text, entry.kind].map(words);
    const [id, place, title, text] = entry.words;
    const numbered = (wanted, i) =>
      !isNumber(wanted) ||
      i === 0 ||
      entry.words.some((field) => hasPhrase(field, [query[i - 1], wanted])) ||
      hasAll([...id, ...place], [query[i - 1], wanted]);
    if (!hasAll(entry.words.flat(), query) || !query.every(numbered)) return -1;
    return [hasPhrase(id, query), hasPhrase(place, query), hasPhrase(title, query), hasAll([...id, ...place, ...title], query), hasPhrase(text, query), true].indexOf(true);
  }

  const row = ({ url, id, kind, title, place, text, badge }) =>
    html(
      "li",
      {},
      html(
        "a",
        { href: url },
        html("b", {}, id),
        ` ${title} `,
        badge && html("span", { class: `badge ${badge.tone}` }, `${badge.sign} ${badge.word}`),
        html("small", {}, `${kind}${place && `, ${place}`}: ${text}`),
      ),
    );

  function search() {
    const query = words(box.value);
    const hits = Lemmata.index
      .map((entry) => ({ entry, rank: rank(entry, query) }))
      .filter((hit) => hit.rank >= 0)
      .sort((one, other) => one.rank - other.rank);
    const count = hits.length > MOST_SHOWN ? `The first ${MOST_SHOWN} of ${hits.length}` : `${hits.length} found`;
    found.hidden = query.length === 0;
    found.replaceChildren(
      html("p", { role: "status" }, hits.length === 0 ? "No claim, erratum, mutant or tour has all of those words." : count),
      html("ul", {}, hits.slice(0, MOST_SHOWN).map(({ entry }) => row(entry))),
    );
  }

  function press(event) {
    const stops = [box, ...found.querySelectorAll("a")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops[stops.indexOf(event.target) + step]?.focus();
    } else if (event.key === "Enter" && event.target === box && !found.hidden) {
      stops[1]?.click();
    } else if (event.key === "Escape") {
      box.focus();
      found.hidden = true;
    }
    event.stopPropagation(); // These keys are not for the page's player.
  }

  box.parentElement.hidden = false;
  box.parentElement.addEventListener("keydown", press);
  box.addEventListener("input", search);
  box.addEventListener("focus", search);
  addEventListener("click", (event) => (found.hidden ||= !box.parentElement.contains(event.target)));
  addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    box.focus();
  });
})();
