// Panning and zooming, by mouse, touch and keyboard.

const MIN_ZOOM = 0.02;
const MAX_ZOOM = 4;
const READABLE_ZOOM = 0.6;
const ZOOM_STEP = 1.3;
const PAN_STEP = 80;
const MARGIN = 24;
const DRAG_DISTANCE = 4;

const stage = byId("stage");
const world = byId("world");
const camera = { x: 0, y: 0, zoom: 1, dragged: false };

/** @param {number} dx @param {number} dy */
function pan(dx, dy) {
  camera.x += dx;
  camera.y += dy;
  world.setAttribute("transform", `translate(${camera.x} ${camera.y}) scale(${camera.zoom})`);
}

/** Zooms around a point of the stage. @param {number} factor */
function zoom(factor, x = stage.clientWidth / 2, y = stage.clientHeight / 2) {
  const change = Math.min(MAX_ZOOM, Math.max(MIN_ZOOM, camera.zoom * factor)) / camera.zoom;
  camera.zoom *= change;
  pan((camera.x - x) * (change - 1), (camera.y - y) * (change - 1));
}

/** @param {View} view */
function fit({ width, height }) {
  const { clientWidth, clientHeight } = stage;
  camera.zoom = Math.max(MIN_ZOOM, Math.min(1.25, (clientWidth - 2 * MARGIN) / width, (clientHeight - 2 * MARGIN) / height));
  pan((clientWidth - width * camera.zoom) / 2 - camera.x, (clientHeight - height * camera.zoom) / 2 - camera.y);
}

/** Brings an element to the middle, unless it can already be read. @param {Element} element */
function reveal(element) {
  const tooSmall = camera.zoom < READABLE_ZOOM * 0.75;
  if (tooSmall) zoom(READABLE_ZOOM / camera.zoom);
  const box = element.getBoundingClientRect();
  const frame = stage.getBoundingClientRect();
  if (tooSmall || box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom) {
    pan((frame.left + frame.right - box.left - box.right) / 2, (frame.top + frame.bottom - box.top - box.bottom) / 2);
  }
}

/** @param {number} factor @param {{clientX: number, clientY: number}} at */
function zoomAt(factor, { clientX, clientY }) {
  const frame = stage.getBoundingClientRect();
  zoom(factor, clientX - frame.left, clientY - frame.top);
}

function listenToPointers() {
  /** @type {Map<number, PointerEvent>} */
  const pointers = new Map();
  /** @param {PointerEvent} a @param {PointerEvent} b */
  const distance = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
  stage.addEventListener("pointerdown", (event) => {
    if (event.button === 0) pointers.set(event.pointerId, event);
    camera.dragged = false;
  });
  addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    if (!last || (!camera.dragged && distance(last, event) < DRAG_DISTANCE)) return;
    camera.dragged = true;
    pointers.set(event.pointerId, event);
    const other = [...pointers.values()].find((pointer) => pointer !== event);
    if (other) zoomAt(distance(event, other) / (distance(last, other) || 1), other);
    else pan(event.clientX - last.clientX, event.clientY - last.clientY);
  });
  addEventListener("pointerup", (event) => pointers.delete(event.pointerId));
  addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
  stage.addEventListener("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    zoomAt(Math.exp(-pixels / (event.ctrlKey ? 100 : 500)), event);
  }, { passive: false });
}
