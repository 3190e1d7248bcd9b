// The page's data, and what follows from what. The scripts in this folder are joined into one.

/** @typedef {{file: string, line: number}} Place */
/**
 * @typedef {object} GraphNode
 * @property {string} id
 * @property {string} kind
 * @property {string} name
 * @property {string[]} aliases
 * @property {string} stack
 * @property {boolean} [entry]
 * @property {Place[]} [at]
 * @property {{reason: string, hint?: string}[]} [unresolved]
 */
/** @typedef {{from: string, op: string, to: string, at: Place[]}} Edge */
/** @typedef {Place & {text: string, source?: string}} Step */
/** @typedef {Place & {check: string, severity: string, node: string, message: string, advice: string}} Finding */
/**
 * @typedef {object} View
 * @property {string} id
 * @property {string} title
 * @property {string} markup SVG, whose .node and .link elements match shapes and links in order
 * @property {number} width
 * @property {number} height
 * @property {{id: string, members: string[]}[]} shapes
 * @property {{from: string, to: string, edges: number[]}[]} links
 * @property {string} [problem] why it is not drawn
 */
/**
 * @typedef {object} Data
 * @property {GraphNode[]} nodes
 * @property {Edge[]} edges
 * @property {(Place & {code: string, message: string})[]} diagnostics
 * @property {Step[][]} stories for each edge
 * @property {number[]} sequel for each edge, an index into sequels
 * @property {number[][]} sequels lists of edges that an edge sets off
 * @property {Finding[]} findings
 * @property {View[]} views
 * @property {{kind: string, text: string, icon: string}[]} legend
 */
/** @typedef {{view: View, node?: GraphNode, edges: number[]}} Choice what the address selects */

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @type {Data} */
const data = JSON.parse(byId("data").textContent ?? "");
const nodes = new Map(data.nodes.map((node) => [node.id, node]));

/**
 * Groups the positions of a list by key.
 * @template Item, Key
 * @param {Item[]} items
 * @param {(item: Item) => Key[]} keysOf
 * @returns {(key: Key) => number[]}
 */
function indexBy(items, keysOf) {
  /** @type {Map<Key, number[]>} */
  const index = new Map();
  items.forEach((item, i) => {
    for (const key of keysOf(item)) index.get(key)?.push(i) ?? index.set(key, [i]);
  });
  return (key) => index.get(key) ?? [];
}

const edgesFrom = indexBy(data.edges, (edge) => [edge.from]);
const edgesTo = indexBy(data.edges, (edge) => [edge.to]);
const edgesWithSequel = indexBy(data.sequel, (sequel) => [sequel]);
const sequelsWithEdge = indexBy(data.sequels, (edges) => edges);
const findingIndexes = indexBy(data.findings, (finding) => [finding.node]);

/** @param {string} id */
function findingsOf(id) {
  return findingIndexes(id).map((i) => data.findings[i]);
}

/**
 * The edges that lead to a node and those that follow from it. A set's loop also visits what is added.
 * @param {string} id
 */
function flowThrough(id) {
  const after = new Set(edgesFrom(id));
  for (const edge of after) data.sequels[data.sequel[edge]].forEach((next) => after.add(next));
  const before = new Set(edgesTo(id));
  for (const edge of before) sequelsWithEdge(edge).flatMap(edgesWithSequel).forEach((previous) => before.add(previous));
  return new Set([...after, ...before]);
}

/**
 * The link to a selection.
 * @param {{view?: string, node?: string, from?: string, to?: string}} parts
 */
function address(parts) {
  return "#" + new URLSearchParams(/** @type {Record<string, string>} */ (parts));
}

/**
 * Reads an address. Where it names no view, that is the current one if it shows the selection.
 * @param {string} hash
 * @param {View} current
 * @returns {Choice}
 */
function choose(hash, current) {
  const parts = new URLSearchParams(hash.slice(1));
  const node = nodes.get(parts.get("node") ?? "");
  const from = parts.get("from") ?? "";
  const to = parts.get("to") ?? "";
  const ends = node ? [node.id] : [from, to].filter((id) => nodes.has(id));
  const ownStack = data.views.filter((view) => view.id === "the stack:" + nodes.get(ends[0])?.stack);
  const view =
    data.views.find((view) => view.id === parts.get("view")) ??
    [current, ...ownStack, ...data.views].find((view) => ends.every((id) => view.shapes.some((shape) => shape.id === id))) ??
    current;
  const link = view.links.find((link) => link.from === from && link.to === to);
  return { view, node, edges: link?.edges ?? edgesFrom(from).filter((edge) => data.edges[edge].to === to) };
}
