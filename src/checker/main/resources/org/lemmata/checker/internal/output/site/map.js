// The proof map: picking a mutant marks the claims that it breaks, and those that rest on them.
"use strict";
(() => {
  const pick = document.getElementById("pick");
  if (!pick) return;
  const map = document.getElementById("map");
  const note = document.getElementById("picked");
  const SIGNS = { failed: "✗", unseen: "?", dependent: "↳" };

  function show() {
    const option = pick.selectedOptions[0];
    const role = (url) => Object.keys(SIGNS).find((name) => (option.dataset[name] ?? "").split(" ").includes(url)) ?? "";
    map.classList.toggle("picked", pick.value !== "");
    for (const box of map.querySelectorAll("a")) {
      const sign = box.querySelector(".sign");
      box.dataset.role = role(box.getAttribute("href"));
      sign.textContent = pick.value ? (SIGNS[box.dataset.role] ?? "") : sign.dataset.sign;
    }
    for (const arrow of map.querySelectorAll("polyline")) {
      arrow.classList.toggle("lit", Boolean(role(arrow.dataset.from) && role(arrow.dataset.to)));
    }
    note.hidden = pick.value === "";
    note.querySelector("span").textContent = option.dataset.about ?? "";
    note.querySelector("a").href = pick.value || "index.html";
  }

  function follow() {
    const wanted = location.hash.slice(1);
    pick.value = [...pick.options].some((option) => option.value === wanted) ? wanted : "";
    show();
  }

  pick.addEventListener("change", () => location.replace(`#${pick.value || "pick"}`));
  addEventListener("hashchange", follow);
  follow();
})();
