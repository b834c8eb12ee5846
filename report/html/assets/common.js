const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);

// Control and direction characters could make text look like other text.
const visible = (text) => text.replace(/[^\P{Cc}\t\n]|\p{Bidi_Control}/gu, "\ufffd");

// Strings among the children become text nodes. Nothing on the page is parsed as HTML.
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  for (const child of children.flat(Infinity)) {
    if (child) node.append(typeof child === "string" ? visible(child) : child);
  }
  return node;
}
const html = (name, attributes, ...children) => fill(document.createElement(name), attributes, children);
const svg = (name, attributes, ...children) => fill(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);

function show(id, ...children) {
  byId(id).replaceChildren();
  fill(byId(id), {}, children);
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

// In the order of check.Level. The signs let a reader do without the colours.
const levels = ["unreachable", "proved", "unproven", "warning", "error"];
const signs = { unreachable: "–", proved: "✓", unproven: "?", warning: "!", error: "✗" };

const count = (n, noun) => `${n} ${noun}${n === 1 ? "" : "s"}`;

// A place is {file, line}, where file is an index into data.files, or -1.
const spell = (place) => data.files[place.file].name + (place.line ? ":" + place.line : "");
const link = (place) => place.file >= 0 && html("a", { href: "#" + encodeURIComponent(spell(place)) }, spell(place));

// alternatives spells what a row holds, with make as html or svg.
const alternatives = (make, name, marks = []) => marks.map((mark, i) => [
  i > 0 && make(name, { class: "quiet" }, " | "),
  make(name, { class: "tint " + mark.kind }, mark.text),
]);
