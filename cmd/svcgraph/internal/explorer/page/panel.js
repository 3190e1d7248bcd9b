// The side panel. Names only ever become text nodes.

/** @typedef {Node | string | false | undefined} Part */

/** @param {string} tag @param {...Part} parts */
function html(tag, ...parts) {
  const element = document.createElement(tag);
  for (const part of parts) if (part) element.append(part);
  return element;
}

/** @param {Parameters<typeof address>[0]} target @param {string} text */
function anchor(target, text) {
  return Object.assign(html("a", text), { href: address(target) });
}

/** @param {string} id */
function nodeAnchor(id) {
  return anchor({ node: id }, id);
}

/** @param {Place[]} [at] */
function places(at = []) {
  return html("small", at.map(({ file, line }) => (line ? `${file}:${line}` : file)).join(", "));
}

/**
 * A heading and its list, or nothing.
 * @template Item
 * @param {string} title
 * @param {Item[]} items
 * @param {(item: Item) => Part[]} show
 */
function section(title, items, show, tag = "ul") {
  return items.length > 0 && html("section", html("h3", title), html(tag, ...items.map((item) => html("li", ...show(item)))));
}

/** @param {Finding} finding */
function findingParts(finding) {
  const title = Object.assign(html("strong", `${finding.severity}: ${finding.check} `), { className: `is-${finding.severity}` });
  return [title, nodes.has(finding.node) && nodeAnchor(finding.node), html("p", finding.message), html("small", finding.advice), places([finding])];
}

/** @param {number} index @param {(edge: Edge) => string} text */
function edgeParts(index, text) {
  const edge = data.edges[index];
  return [anchor({ from: edge.from, to: edge.to }, text(edge)), places(edge.at)];
}

function overview() {
  /** @type {[string, string][]} */
  const keys = [["/", "search"], ["Tab, Enter", "move and select"], ["← ↑ → ↓", "pan"], ["+ − 0", "zoom and fit"], ["Esc", "clear the selection"]];
  return [
    html("h2", `${data.nodes.length} nodes, ${data.edges.length} edges`),
    html("p", "Select a node to see what leads to it and what follows. Select an edge to see why it is there."),
    section("Findings", data.findings, findingParts),
    section("Not resolved", data.nodes.filter((node) => node.unresolved), (node) => [nodeAnchor(node.id), places(node.at)]),
    section("Entry points", data.nodes.filter((node) => node.entry), (node) => [nodeAnchor(node.id)]),
    section("Diagnostics", data.diagnostics, (diagnostic) => [diagnostic.message, places([diagnostic])]),
    section("Keys", keys, ([key, action]) => [html("kbd", key), ` ${action}`]),
  ];
}

/** @param {GraphNode} node */
function nodeDetails(node) {
  const steps = data.views.find((view) => view.id === `steps:${node.id}`);
  return [
    html("h2", node.name),
    html("p", node.kind, node.stack && node.stack !== "." && ` in ${node.stack}`),
    places(node.at),
    node.aliases.length > 0 && html("small", `also called ${node.aliases.join(", ")}`),
    steps && html("p", anchor({ view: steps.id }, "Show its steps")),
    section("Not resolved", node.unresolved ?? [], ({ reason, hint }) => [reason, hint && html("pre", hint)]),
    section("Findings", findingsOf(node.id), findingParts),
    section("Edges to it", edgesTo(node.id), (i) => edgeParts(i, (edge) => `${edge.op} ← ${edge.from}`)),
    section("Edges from it", edgesFrom(node.id), (i) => edgeParts(i, (edge) => `${edge.op} → ${edge.to}`)),
  ];
}

/** @param {number[]} edges */
function edgeDetails(edges) {
  const { from, to } = data.edges[edges[0]];
  if (edges.some((i) => data.edges[i].from !== from || data.edges[i].to !== to)) {
    return [html("h2", `${edges.length} edges`), section("Edges", edges, (i) => edgeParts(i, (edge) => `${edge.from} ${edge.op} → ${edge.to}`))];
  }
  /** @param {Step} step */
  const stepParts = (step) => [step.text, places([step]), step.source && html("pre", step.source)];
  return [
    html("h2", nodeAnchor(from), " → ", nodeAnchor(to)),
    ...edges.map((i) => section(`Why: ${data.edges[i].op}`, data.stories[i], stepParts, "ol")),
  ];
}

/** @param {Choice} choice */
function describe({ node, edges }) {
  const panel = byId("panel");
  const hadFocus = panel.contains(document.activeElement);
  panel.replaceChildren(html("div", ...(node ? nodeDetails(node) : edges.length > 0 ? edgeDetails(edges) : overview())));
  panel.scrollTop = 0;
  if (hadFocus) panel.focus();
}
