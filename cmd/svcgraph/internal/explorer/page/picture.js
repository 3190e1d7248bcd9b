// The picture: drawing a view, lighting up a selection and filtering by kind.

const SEVERITIES = ["error", "warning", "note"];

/** @type {Set<string>} */
const hiddenKinds = new Set();
/** @type {SVGGElement[]} */
let shapeElements = [];
/** @type {SVGGElement[]} */
let linkElements = [];

/** @param {string} tag @param {Record<string, string | number>} attributes */
function svgElement(tag, attributes) {
  const element = document.createElementNS(world.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

/** @param {View} view */
function draw(view) {
  world.innerHTML = view.markup;
  byId("problem").hidden = !view.problem;
  byId("problem").textContent = `This picture is not drawn: ${view.problem}`;
  shapeElements = /** @type {SVGGElement[]} */ ([...world.querySelectorAll(".node")]);
  linkElements = /** @type {SVGGElement[]} */ ([...world.querySelectorAll(".link")]);
  view.shapes.forEach((shape, i) => {
    const element = shapeElements[i];
    const opens = data.views.some((other) => other.id === shape.id);
    const isStep = !opens && !nodes.has(shape.id);
    element.dataset.address = address(opens ? { view: shape.id } : { view: view.id, node: shape.members[0] });
    element.setAttribute("tabindex", "0");
    element.setAttribute("role", "link");
    element.setAttribute("aria-label", shape.id);
    if (!isStep) addBadge(element, shape.members.flatMap(findingsOf));
  });
  view.links.forEach((link, i) => {
    const element = linkElements[i];
    if (link.edges.length > 0) element.dataset.address = address({ view: view.id, from: link.from, to: link.to });
    element.prepend(svgElement("path", { class: "reach", d: element.querySelector(".line")?.getAttribute("d") ?? "" }));
  });
  filter(view);
  fit(view);
}

/** @param {SVGGElement} element @param {Finding[]} findings */
function addBadge(element, findings) {
  if (findings.length === 0) return;
  const severity = SEVERITIES.find((level) => findings.some((finding) => finding.severity === level)) ?? "note";
  const { x, y, width } = element.getBBox();
  const badge = svgElement("g", { class: `badge is-${severity}`, transform: `translate(${x + width - 3} ${y + 2})` });
  const count = svgElement("text", { y: 4 });
  count.textContent = findings.length > 1 ? String(findings.length) : severity === "note" ? "i" : "!";
  badge.append(svgElement("circle", { r: 10 }), count);
  element.append(badge);
}

/** Fades what has nothing to do with the selection, and returns the element selected. @param {Choice} choice */
function light({ view, node, edges }) {
  const lit = node ? flowThrough(node.id) : new Set(edges);
  const litNodes = new Set([...lit].flatMap((edge) => [data.edges[edge].from, data.edges[edge].to]));
  if (node) litNodes.add(node.id);
  const litShapes = new Set(view.shapes.filter((shape) => shape.members.some((id) => litNodes.has(id))).map((shape) => shape.id));
  view.shapes.forEach((shape, i) => {
    shapeElements[i].classList.toggle("faded", litNodes.size > 0 && !litShapes.has(shape.id));
    shapeElements[i].classList.toggle("chosen", shape.id === node?.id);
  });
  view.links.forEach((link, i) => {
    const on = link.edges.length > 0 ? link.edges.some((edge) => lit.has(edge)) : litShapes.has(link.from);
    linkElements[i].classList.toggle("faded", litNodes.size > 0 && !on);
    linkElements[i].classList.toggle("chosen", link.edges.some((edge) => edges.includes(edge)));
  });
  return world.querySelector(".chosen");
}

/** @param {View} view */
function filter(view) {
  /** @param {string} id */
  const isHidden = (id) => hiddenKinds.has(nodes.get(id)?.kind ?? "");
  view.shapes.forEach((shape, i) => shapeElements[i].classList.toggle("filtered", isHidden(shape.id)));
  view.links.forEach((link, i) => linkElements[i].classList.toggle("filtered", isHidden(link.from) || isHidden(link.to)));
}

/** @param {() => void} onFilter */
function drawLegend(onFilter) {
  for (const { kind, text, icon } of data.legend) {
    const item = document.createElement(kind ? "button" : "span");
    const picture = svgElement("svg", { viewBox: "-2 -2 32 20", "aria-hidden": "true" });
    picture.innerHTML = icon;
    item.append(picture, text);
    byId("legend").append(item);
    if (!kind) continue;
    item.title = "Hide or show this kind";
    item.setAttribute("aria-pressed", "true");
    item.addEventListener("click", () => {
      if (!hiddenKinds.delete(kind)) hiddenKinds.add(kind);
      item.setAttribute("aria-pressed", String(!hiddenKinds.has(kind)));
      onFilter();
    });
  }
}
