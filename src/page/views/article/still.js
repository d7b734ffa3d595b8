// A figure's still: a static copy of its DOM elements, which needs no computation and prints as vector graphics.

/** Whether every picture of the view has been drawn. @param {HTMLElement} live */
export function isDrawn(live) {
  const drawings = [...live.querySelectorAll(".drawing")].filter((drawing) => drawing.clientWidth > 80);
  const hasShapes = (/** @type {Element} */ drawing) => Boolean(drawing.querySelector(".shapes")?.firstChild);
  return drawings.every(hasShapes);
}

/** @param {HTMLElement} live */
export function awaitsAnswer(live) {
  return live.querySelector('[data-readout="answer"][data-value="null"]') !== null;
}

/** @param {HTMLElement} live @param {HTMLElement} holder */
export function takeStill(live, holder) {
  const copy = /** @type {HTMLElement} */ (live.cloneNode(true));
  // A copy of a radio button would join the original's group.
  for (const button of copy.querySelectorAll("[name]")) button.removeAttribute("name");
  for (const handles of copy.querySelectorAll(".handle, .save")) handles.remove();
  // Cloning a <select> does not copy its selection.
  const lists = live.querySelectorAll("select");
  copy.querySelectorAll("select").forEach((list, index) => (list.value = lists[index].value));
  holder.replaceChildren(...copy.childNodes);
}

/** A flat list of each readout's name and text. @param {HTMLElement} live @returns {string[]} */
export function readoutsOf(live) {
  const readouts = [...live.querySelectorAll("[data-readout]")];
  return readouts.flatMap((readout) => [readout.getAttribute("data-readout") ?? "", readout.textContent ?? ""]);
}

/** Unmarks the still's readouts, so that scripts find only those of the live view. @param {HTMLElement} holder */
export function silenceStill(holder) {
  for (const readout of holder.querySelectorAll("[data-readout]")) readout.removeAttribute("data-readout");
}
