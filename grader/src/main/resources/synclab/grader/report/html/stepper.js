// Plays the traces. The page already holds every state: this only chooses which one is visible.
"use strict";

/** Scrolls `box` alone, never the page, until `item` is in its middle. */
function centre(box, item) {
  const outer = box.getBoundingClientRect();
  const inner = item.getBoundingClientRect();
  box.scrollTop += inner.top + inner.height / 2 - (outer.top + outer.height / 2);
}

function markCurrent(container, item, kind) {
  container.querySelector("[aria-current]")?.removeAttribute("aria-current");
  item?.setAttribute("aria-current", kind);
}

function showOnly(elements, attribute, wanted) {
  for (const element of elements) {
    element.hidden = !wanted.includes(element.dataset[attribute]);
  }
}

function showSource(stepper, { file, line }) {
  const sources = [...stepper.querySelectorAll(".source")];
  const source = sources.find((candidate) => candidate.dataset.file === file);
  sources.forEach((other) => markCurrent(other, null));
  const current = source?.querySelector(`[data-line="${Number(line)}"]`);
  if (current) {
    showOnly(sources, "file", [file]);
    markCurrent(source, current, "location");
    centre(source.querySelector(".listing"), current);
  }
}

function revealStep(lanes, row) {
  const outer = lanes.getBoundingClientRect();
  const step = (row.querySelector(".step") ?? row).getBoundingClientRect();
  const header = lanes.querySelector("thead").offsetHeight;
  if (step.top < outer.top + header || step.bottom > outer.top + lanes.clientHeight) {
    centre(lanes, row);
  }
  if (step.left < outer.left + row.cells[0].offsetWidth || step.right > outer.right) {
    lanes.scrollLeft += step.left + step.width / 2 - (outer.left + outer.width / 2);
  }
}

/** Brings one stepper to life, and returns the function that takes its keys. */
function start(stepper) {
  const lanes = stepper.querySelector(".lanes");
  const rows = [...lanes.querySelectorAll("tr[data-text]")];
  const slider = stepper.querySelector("input");
  const buttons = stepper.querySelectorAll("button");
  const last = rows.length - 1;
  let at = last;
  const targets = {
    first: () => 0,
    back: () => Math.max(0, at - 1),
    next: () => Math.min(last, at + 1),
    last: () => last,
  };

  function go(index) {
    at = index;
    const step = rows[at].dataset;
    slider.value = at;
    slider.setAttribute("aria-valuetext", step.text);
    stepper.querySelector("output").textContent = step.text;
    for (const button of buttons) {
      button.setAttribute("aria-disabled", targets[button.value]() === at);
    }
    showOnly(stepper.querySelectorAll(".picture"), "id", [step.picture]);
    showOnly(stepper.querySelectorAll(".standing tbody tr"), "id", (step.states ?? "").split(" "));
    showSource(stepper, step);
    markCurrent(lanes, rows[at], "step");
    revealStep(lanes, rows[at]);
  }

  slider.max = last;
  slider.addEventListener("input", () => go(Number(slider.value)));
  buttons.forEach((button) => button.addEventListener("click", () => go(targets[button.value]())));
  rows.forEach((row, index) => row.addEventListener("click", () => go(index)));
  stepper.closest("details").addEventListener("toggle", () => go(at));
  stepper.classList.add("live");
  stepper.querySelector(".controls").hidden = false;
  go(last);
  return (move) => go(targets[move]());
}

const moves = { ArrowLeft: "back", ArrowRight: "next" };
const movesWithFocus = { ...moves, ArrowUp: "back", ArrowDown: "next", Home: "first", End: "last" };
const steppers = new Map([...document.querySelectorAll(".stepper")].map((s) => [s, start(s)]));

function isInView(stepper) {
  const box = stepper.getBoundingClientRect();
  return stepper.closest("details").open && box.bottom > 0 && box.top < innerHeight;
}

// Left and right need no click first. The other keys scroll the page unless a stepper has the focus.
document.addEventListener("keydown", (event) => {
  const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (modified || event.target.matches("input, .listing")) {
    return;
  }
  const focused = event.target.closest(".stepper");
  const stepper = focused ?? [...steppers.keys()].find(isInView);
  const move = (focused ? movesWithFocus : moves)[event.key];
  if (stepper && move) {
    event.preventDefault();
    steppers.get(stepper)(move);
  }
});

// A link to a finding opens it.
document.addEventListener("click", (event) => {
  const link = event.target.closest('a[href^="#"]');
  document.getElementById(link?.hash.slice(1))?.setAttribute("open", "");
});
