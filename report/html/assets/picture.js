// Draws a layout as SVG, with a legend of the symbols that it uses.

function drawPicture(objects) {
  const layout = layOut(objects);
  const used = new Set(layout.arrows.map((arrow) => (arrow.must ? "must" : "may")));
  const picture = svg("svg", { viewBox: `0 0 ${layout.width} ${layout.height}`, role: "img", "aria-label": "Points-to graph. The table of values says the same." },
    layout.groups.map(drawGroup),
    layout.tables.map((table) => drawTable(table, layout.named, used)),
    layout.arrows.map(drawArrow));
  // It shrinks to fit only as far as it stays legible, and then scrolls.
  picture.style.width = `clamp(${layout.width * 0.75}px, 100%, ${layout.width}px)`;
  const symbols = data.legend.filter((symbol) => used.has(symbol.key));
  return [picture, html("ul", { class: "legend" }, symbols.map((symbol) => html("li", {}, sample(symbol.key), " " + symbol.meaning)))];
}

function drawGroup({ title, region, x, y, width, height }) {
  return svg("g", { class: region },
    svg("rect", { class: "ground", x, y, width, height, rx: 8 }),
    svg("text", { class: "tint strong", x: x + size.margin, y: y + 16 }, title));
}

const stateOf = (table) => ["", "doubted", "freed"][table.freed ?? 0];

function drawFrame(table) {
  const { width, height, head } = table;
  const border = (out) => svg("rect", { class: "border " + stateOf(table), x: -out, y: -out, width: width + 2 * out, height: height + 2 * out });
  return [svg("rect", { class: "sheet", width, height }), svg("rect", { class: "heading", width, height: head }), border(0), table.summary && border(3)];
}

const classOf = (table) => (stateOf(table) === "freed" ? "freed" : table.region);

function drawTable(table, named, used) {
  used.add(stateOf(table)).add(table.summary && "summary");
  const centred = (style, y, text) => text && svg("text", { class: style, x: table.width / 2, y, "text-anchor": "middle" }, text);
  const rows = table.rows.map((row, i) => {
    const y = table.head + i * size.row;
    const marks = row.marks ?? [];
    for (const mark of marks) used.add(mark.kind).add(marks.length > 1 && "either");
    const cut = row.targets?.some((name) => !named.has(name));
    if (cut) used.add("elided");
    return [
      y > 0 && svg("line", { class: "divider", x1: 1, x2: table.width - 1, y1: y, y2: y }),
      svg("text", { class: table.title ? "" : "strong", x: size.pad, y: y + 15 }, labelOf(row)),
      svg("text", { x: size.pad + table.indent, y: y + 15 }, alternatives(svg, "tspan", marks)),
      cut && svg("text", { class: "quiet", x: table.width + 2, y: y + 15 }, "…"),
    ];
  });
  return svg("g", { class: "table " + classOf(table), transform: `translate(${table.x} ${table.y})` },
    drawFrame(table),
    centred("strong", 16, table.title),
    centred("small quiet", 16 + size.line, table.detail),
    centred("small tint null", table.head - 7, table.fate),
    rows);
}

function drawArrow({ must, path, start, end: [x, y], facing }) {
  const base = x - 8 * facing;
  return svg("g", { class: must ? "arrow must" : "arrow may" },
    svg("path", { d: path }),
    svg("circle", { cx: start[0], cy: start[1], r: 3 }),
    svg("polygon", { points: `${x},${y} ${base},${y - 3.5} ${base},${y + 3.5}` }));
}

function sample(key) {
  const icon = (...parts) => svg("svg", { width: 36, height: 18, "aria-hidden": true }, parts);
  const box = { summary: { summary: true }, doubted: { freed: 1 }, freed: { freed: 2 } }[key];
  if (box) {
    const table = { ...box, region: "heap", width: 26, height: 9, head: 9 };
    return icon(svg("g", { class: classOf(table), transform: "translate(4.5 4.5)" }, drawFrame(table)));
  }
  if (key === "must" || key === "may") {
    return icon(drawArrow({ must: key === "must", path: "M4,9 H28", start: [4, 9], end: [35, 9], facing: 1 }));
  }
  return html("span", { class: "tint " + key }, { either: "a | b", elided: "…" }[key] ?? key);
}
