// The proof map. A picked mutant marks the claims that it breaks; a picked claim, all that it rests on and all that rests on it.
"use strict";
(() => {
  const map = document.getElementById("map");
  if (!map) return;
  const { html } = Lemmata;
  const pick = document.getElementById("pick");
  const note = document.getElementById("picked");
  const entries = new Map(Lemmata.index.map((entry) => [entry.url, entry]));
  const boxes = new Map([...map.querySelectorAll("a")].map((box) => [box.getAttribute("href"), box]));
  const ROLES = {
    failed: { sign: "✗", tone: "bad", words: "seen to fail" },
    unseen: { sign: "?", tone: "doubt", words: "expected to fail, not seen" },
    dependent: { sign: "↳", tone: "outdated", words: "only its proof depends on one" },
    chosen: { sign: "●" },
    used: { sign: "↰", tone: "sampled", words: "it rests on" },
    user: { sign: "↳", tone: "outdated", words: "resting on it" },
  };

  const uses = (url) => entries.get(url).uses;
  const users = (url) => Lemmata.index.filter((entry) => entry.uses?.includes(url)).map((entry) => entry.url);

  /** In the ledger's order, and through other systems too. */
  function reached(start, next) {
    const seen = new Set(next(start));
    for (const url of seen) next(url).forEach((further) => seen.add(further));
    return [...entries.keys()].filter((url) => seen.has(url));
  }

  /** The addresses of the claims that have each role, the most important role first. */
  function cast(option) {
    if (!option.value) return {};
    if (boxes.has(option.value)) return { chosen: [option.value], used: reached(option.value, uses), user: reached(option.value, users) };
    return Object.fromEntries(["failed", "unseen", "dependent"].map((role) => [role, option.dataset[role].split(" ").filter(Boolean)]));
  }

  /** All of them if they fit between the list above the map and the note below it, and else the first. */
  function bringOnScreen(wanted) {
    if (wanted.length === 0) return;
    const frame = map.parentElement;
    const places = wanted.map((box) => box.getBoundingClientRect());
    const span = (low, high) => [Math.min(...places.map((place) => place[low])), Math.max(...places.map((place) => place[high]))];
    const top = pick.closest(".picker").offsetHeight;
    const [[left, right], [upper, lower]] = [span("left", "right"), span("top", "bottom")];
    const height = innerHeight - top - note.offsetHeight;
    if ((right - left > frame.clientWidth || lower - upper > height) && wanted.length > 1) return bringOnScreen(wanted.slice(0, 1));
    frame.scrollLeft += (left + right) / 2 - frame.getBoundingClientRect().left - frame.clientWidth / 2;
    if (upper < top || lower > top + height) scrollBy(0, (upper + lower) / 2 - top - height / 2);
  }

  function listed(url) {
    const { id, title } = entries.get(url);
    if (!boxes.has(url)) return html("a", { href: url, title }, id);
    const button = html("button", { type: "button", title: `${title}. Show it on the map.` }, id.replace(/.*\//, ""));
    button.addEventListener("click", () => {
      bringOnScreen([boxes.get(url)]);
      boxes.get(url).focus({ preventScroll: true });
    });
    return button;
  }

  function describe(url, roles) {
    const { id, title, text } = entries.get(url);
    const lists = Object.entries(roles).filter(([role, urls]) => ROLES[role].words && (urls.length > 0 || roles.chosen));
    return [
      html("p", {}, html("a", { href: url }, id), `: ${title || text}`),
      ...lists.map(([role, urls]) =>
        html(
          "p",
          { class: role },
          html("span", { class: `badge ${ROLES[role].tone}` }, `${ROLES[role].sign} ${ROLES[role].words}`),
          urls.length === 0 ? " nothing" : urls.map((each) => [" ", listed(each)]),
        ),
      ),
    ];
  }

  function show() {
    const roles = cast(pick.selectedOptions[0]);
    const role = (url) => Object.keys(roles).find((name) => roles[name].includes(url)) ?? "";
    map.classList.toggle("picked", pick.value !== "");
    for (const [url, box] of boxes) {
      const sign = box.querySelector(".sign");
      box.dataset.role = role(url);
      sign.textContent = pick.value ? (ROLES[role(url)]?.sign ?? "") : sign.dataset.sign;
    }
    for (const arrow of map.querySelectorAll("polyline")) {
      const [from, to] = [role(arrow.dataset.from), role(arrow.dataset.to)];
      arrow.classList.toggle("lit", Boolean(from && to) && !(from === "used" && to === "user"));
    }
    note.hidden = pick.value === "";
    note.replaceChildren(...(pick.value ? describe(pick.value, roles) : []));
    bringOnScreen([...(roles.chosen ?? []), ...(roles.failed ?? []), ...(roles.unseen ?? [])].flatMap((url) => boxes.get(url) ?? []));
  }

  function follow() {
    const wanted = location.hash.slice(1);
    pick.value = [...pick.options].some((option) => option.value === wanted) ? wanted : "";
    show();
  }

  const choose = (url) => location.replace(`#${url || "none"}`);
  pick.addEventListener("change", () => choose(pick.value));
  for (const [url, box] of boxes) {
    box.addEventListener("click", (event) => {
      const canPick = [...pick.options].some((option) => option.value === url && !option.selected);
      if (!canPick || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      choose(url);
    });
  }
  addEventListener("hashchange", follow);
  follow();
  if (!location.hash) bringOnScreen([...map.querySelectorAll("a.bad")]);
})();
