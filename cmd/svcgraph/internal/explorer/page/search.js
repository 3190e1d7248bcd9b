// The search box.

const MAX_MATCHES = 12;

const search = /** @type {HTMLInputElement} */ (byId("search"));

/** Nodes whose names hold every word, those that begin with the text first. @param {string} text */
function findNodes(text) {
  const wanted = text.toLowerCase().trim();
  const words = wanted.split(/\s+/);
  /** @param {GraphNode} node */
  const rank = ({ name }) => (name.toLowerCase() === wanted ? 0 : name.toLowerCase().startsWith(wanted) ? 1 : 2);
  return data.nodes
    .filter((node) => {
      const names = [node.id, node.stack, ...node.aliases].join("\n").toLowerCase();
      return words.every((word) => names.includes(word));
    })
    .sort((a, b) => rank(a) - rank(b));
}

function listenToSearch() {
  const list = byId("matches");
  /** @type {GraphNode[]} */
  let matches = [];
  let active = 0;

  /** @param {boolean} open */
  function show(open) {
    const all = open ? findNodes(search.value) : [];
    matches = all.slice(0, MAX_MATCHES);
    list.hidden = !open;
    list.replaceChildren(...matches.map(option));
    if (all.length !== matches.length || all.length === 0) {
      list.append(html("small", all.length > 0 ? `and ${all.length - matches.length} more` : "No node matches."));
    }
    search.setAttribute("aria-expanded", String(open));
    search.setAttribute("aria-activedescendant", matches.length > 0 ? `match-${active}` : "");
  }

  /** @param {GraphNode} node @param {number} i */
  function option(node, i) {
    const item = Object.assign(html("li", node.id), { id: `match-${i}`, role: "option", ariaSelected: String(i === active) });
    // A click would come too late: the box loses focus first, and the list closes.
    item.addEventListener("mousedown", (event) => {
      event.preventDefault();
      select(node);
    });
    return item;
  }

  /** @param {GraphNode} node */
  function select(node) {
    location.hash = address({ node: node.id });
    byId("panel").focus();
  }

  search.addEventListener("input", () => {
    active = 0;
    show(search.value.trim() !== "");
  });
  search.addEventListener("blur", () => show(false));
  search.addEventListener("keydown", (event) => {
    event.stopPropagation();
    if (event.key === "Escape") stage.focus();
    if (matches.length === 0) return;
    if (event.key === "Enter") select(matches[active]);
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      active = (active + (event.key === "ArrowDown" ? 1 : matches.length - 1)) % matches.length;
      show(true);
    }
  });
}
