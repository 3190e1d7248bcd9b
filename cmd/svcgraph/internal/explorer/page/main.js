// The address after # is the page's whole state: every action changes it, and the page follows.

const viewPicker = /** @type {HTMLSelectElement} */ (byId("views"));
let shown = data.views.find((view) => !view.problem) ?? data.views[0];
let pointedAt = false;

function followAddress() {
  const choice = choose(location.hash, shown);
  if (choice.view !== shown || !world.hasChildNodes()) {
    const hadFocus = stage.contains(document.activeElement);
    shown = choice.view;
    draw(shown);
    if (hadFocus) stage.focus();
  }
  viewPicker.value = shown.id;
  const chosen = light(choice);
  if (chosen && !pointedAt) reveal(chosen);
  pointedAt = false;
  describe(choice);
}

function clearSelection() {
  location.hash = address({ view: shown.id });
}

/** @param {EventTarget | null} target */
function addressOf(target) {
  return target instanceof Element ? target.closest("[data-address]")?.getAttribute("data-address") : undefined;
}

/** @type {Record<string, (() => void) | undefined>} */
const pageKeys = {
  "/": () => {
    search.focus();
    search.select();
  },
  "+": () => zoom(ZOOM_STEP),
  "=": () => zoom(ZOOM_STEP),
  "-": () => zoom(1 / ZOOM_STEP),
  0: () => fit(shown),
  Escape: clearSelection,
};

/** @type {Record<string, (() => void) | undefined>} */
const stageKeys = {
  ArrowLeft: () => pan(PAN_STEP, 0),
  ArrowRight: () => pan(-PAN_STEP, 0),
  ArrowUp: () => pan(0, PAN_STEP),
  ArrowDown: () => pan(0, -PAN_STEP),
  Enter: () => {
    const target = addressOf(document.activeElement);
    if (!target) return;
    location.hash = target;
    byId("panel").focus();
  },
};

addEventListener("keydown", (event) => {
  const onStage = stage.contains(document.activeElement) || document.activeElement === document.body;
  const action = pageKeys[event.key] ?? (onStage ? stageKeys[event.key] : undefined);
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
});
stage.addEventListener("click", (event) => {
  if (camera.dragged) return;
  const target = addressOf(event.target);
  pointedAt = Boolean(target) && target !== location.hash;
  if (target) location.hash = target;
  else clearSelection();
});
// Listening on the stage: a focus listener would make the SVG element itself a stop for Tab.
stage.addEventListener("focusin", ({ target }) => {
  if (target instanceof SVGElement && target.matches(":focus-visible")) reveal(target);
});
byId("zoom-in").addEventListener("click", () => zoom(ZOOM_STEP));
byId("zoom-out").addEventListener("click", () => zoom(1 / ZOOM_STEP));
byId("zoom-fit").addEventListener("click", () => fit(shown));
viewPicker.append(...data.views.map((view) => new Option(view.title, view.id)));
viewPicker.hidden = data.views.length === 1;
viewPicker.addEventListener("change", () => (location.hash = address({ view: viewPicker.value })));
addEventListener("hashchange", followAddress);
listenToPointers();
listenToSearch();
drawLegend(() => filter(shown));
followAddress();
