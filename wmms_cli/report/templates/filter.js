"use strict";
const filter = document.getElementById("filter");
const unfold = document.getElementById("unfold");
const steps = document.querySelectorAll(".step");

function show(verdict) {
  filter.elements.verdict.value = verdict;
  for (const step of steps) step.hidden = verdict !== "" && step.dataset.verdict !== verdict;
  for (const group of document.querySelectorAll("#results :is(.steps, article, section)")) {
    group.hidden = !group.querySelector(".step:not([hidden])");
  }
}

// A link must lead somewhere, even if its target is folded or filtered out.
function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  if (!target) return;
  if (target.closest("[hidden]")) show("");
  if (target.matches(".step")) target.open = true;
  target.scrollIntoView();
}

filter.addEventListener("change", () => {
  show(filter.elements.verdict.value);
  document.getElementById("results").scrollIntoView();
});
unfold.addEventListener("click", () => {
  const open = unfold.textContent === "Unfold all";
  for (const step of steps) step.open = open;
  unfold.textContent = open ? "Fold all" : "Unfold all";
});
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (link) reveal(link.getAttribute("href"));
});
addEventListener("hashchange", () => reveal(location.hash));
// On a narrow screen, a wide diagram starts at its first statement.
for (const frame of document.querySelectorAll(".diagrams .scroll")) {
  const box = frame.querySelector(".box").getBoundingClientRect();
  frame.scrollLeft = box.left + box.width / 2 - innerWidth / 2;
}
filter.hidden = false;
if (location.hash) reveal(location.hash);
