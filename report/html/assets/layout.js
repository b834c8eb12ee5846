// Lays out tables in columns, from left to right: the function's own frame, other
// variables, then the rest. Within a group, a table stands right of what points to it.

const size = { row: 21, line: 13, pad: 8, gap: 22, gutter: 72, margin: 12, title: 24 };

const ruler = document.createElement("canvas").getContext("2d");
function widthOf(text, font = "12px") {
  ruler.font = font + " Arial, Helvetica, sans-serif";
  return ruler.measureText(text ?? "").width;
}

const labelOf = (row) => (row.path ?? "").replace(/^\./, "");
const targetsOf = (rows) => rows.flatMap((row) => row.targets ?? []);

// tablesOf gathers in one untitled table the scalars of a group that nothing points to.
function tablesOf(objects) {
  const pointedTo = new Set(objects.flatMap((object) => targetsOf(object.rows)));
  const plain = (object) => object.scalar && !pointedTo.has(object.name);
  const shared = [...groupBy(objects.filter(plain), (object) => object.group).values()].map((members) => ({
    region: members[0].region,
    group: members[0].group,
    own: members[0].own,
    rows: members.map((member) => ({ ...member.rows[0], path: "." + member.title })),
  }));
  return [...shared, ...objects.filter((object) => !plain(object)).map((object) => ({ ...object }))];
}

function measure(table) {
  const notes = [table.detail, table.fate].filter(Boolean);
  const widest = (widths) => Math.max(0, ...widths);
  const labels = widest(table.rows.map((row) => widthOf(labelOf(row), table.title ? "12px" : "bold 12px")));
  const values = widest(table.rows.map((row) => widthOf((row.marks ?? []).map((mark) => mark.text).join(" | "))));
  const heading = widest([widthOf(table.title, "bold 12px"), ...notes.map((note) => widthOf(note, "10px"))]);
  table.indent = labels && labels + 2 * size.pad;
  table.width = Math.ceil(Math.max(table.indent + values, heading, 24)) + 2 * size.pad;
  table.head = table.title ? size.row + 2 + notes.length * size.line : 0;
  table.height = table.head + table.rows.length * size.row;
}

// walk lists what the roots lead to, breadth first. It calls found with each item and its finder.
function walk(roots, named, found = () => {}) {
  const order = new Set(roots);
  for (const item of order) {
    for (const name of targetsOf(item.rows)) {
      const target = named.get(name);
      if (target && !order.has(target)) {
        order.add(target);
        found(target, item);
      }
    }
  }
  return [...order];
}

// assignDepths returns the tables in the order in which they are stacked.
function assignDepths(tables, named) {
  const sideOf = (table) => (table.own ? 0 : table.region === "stack" || table.region === "global" ? 1 : 2);
  for (const table of tables) Object.assign(table, { side: sideOf(table), depth: 0 });
  const unplaced = new Map(named);
  const order = new Set();
  const pointedTo = new Set(tables.flatMap((table) => targetsOf(table.rows).filter((name) => name !== table.name)));
  const sources = tables.filter((table) => !pointedTo.has(table.name));
  for (const roots of [sources, ...tables.map((table) => [table])]) {
    const reached = walk(roots.filter((root) => !order.has(root)), unplaced, (table, finder) => {
      table.depth = table.group === finder.group ? finder.depth + 1 : 0;
    });
    for (const table of reached) {
      order.add(table);
      unplaced.delete(table.name);
    }
  }
  return [...order];
}

function layOut(objects) {
  const named = new Map();
  let tables = tablesOf(objects);
  for (const table of tables) {
    measure(table);
    if (table.title) named.set(table.name, table);
  }
  tables = assignDepths(tables, named).sort((a, b) => a.side - b.side);

  const columns = [];
  const groups = [];
  for (const side of groupBy(tables, (table) => table.side).values()) {
    const first = columns.length;
    let top = 1;
    for (const [title, members] of groupBy(side, (table) => table.group)) {
      let bottom = top;
      for (const [depth, stack] of groupBy(members, (table) => table.depth)) {
        const column = (columns[first + depth] ??= { tables: [], width: 0, lanes: new Map() });
        let y = top + size.title;
        for (const table of stack) {
          Object.assign(table, { y, column: first + depth });
          column.tables.push(table);
          column.width = Math.max(column.width, table.width, depth ? 0 : widthOf(title, "bold 12px"));
          y += table.height + size.gap;
        }
        bottom = Math.max(bottom, y - size.gap + size.margin);
      }
      const last = Math.max(...members.map((table) => table.column));
      groups.push({ title, region: members[0].region, first, last, y: top, height: bottom - top });
      top = bottom + size.margin;
    }
  }
  let x = size.margin + 1;
  for (const column of columns) {
    column.x = x;
    for (const table of column.tables) Object.assign(table, { x, width: column.width });
    x += column.width + size.gutter;
  }
  for (const group of groups) {
    group.x = columns[group.first].x - size.margin;
    group.width = columns[group.last].x + columns[group.last].width + size.margin - group.x;
  }
  const arrows = tables.flatMap((table) => table.rows.flatMap((row, i) =>
    (row.targets ?? []).filter((name) => named.has(name)).map((name) => ({ must: row.must, ...route(columns, table, i, named.get(name)) }))));
  const height = Math.max(...groups.map((group) => group.y + group.height)) + size.margin;
  return { tables, groups, arrows, named, width: x - size.gutter / 4, height };
}

// route leads from a row to a heading, and passes the columns between them through their gaps.
function route(columns, from, row, to) {
  const step = Math.sign(to.column - from.column);
  const start = [step < 0 ? from.x : from.x + from.width, from.y + from.head + (row + 0.5) * size.row];
  const end = [step > 0 ? to.x : to.x + to.width, to.y + size.row / 2];
  const facing = step || -1;
  const tip = end[0] - 7 * facing;
  if (step === 0) {
    const bulge = start[0] + Math.min(size.gutter - 8, 26 + Math.abs(end[1] - start[1]) / 4);
    return { start, end, facing, path: `M${start} C${bulge},${start[1]} ${bulge},${end[1]} ${tip},${end[1]}` };
  }
  let path = `M${start}`;
  let [x, y] = start;
  const curveTo = (nextX, nextY) => {
    path += ` C${(x + nextX) / 2},${y} ${(x + nextX) / 2},${nextY} ${nextX},${nextY}`;
    [x, y] = [nextX, nextY];
  };
  for (let i = from.column + step; i !== to.column; i += step) {
    const sides = [columns[i].x - 4, columns[i].x + columns[i].width + 4];
    if (step < 0) sides.reverse();
    curveTo(sides[0], laneThrough(columns[i], (y + end[1]) / 2, to));
    x = sides[1];
    path += ` H${x}`;
  }
  curveTo(tip, end[1]);
  return { start, end, facing, path };
}

// laneThrough picks a free height near the wanted one. Arrows to different tables take different lanes.
function laneThrough(column, wanted, target) {
  const blocking = column.tables.find((table) => wanted > table.y - size.gap && wanted < table.y + table.height + size.gap / 2);
  if (!blocking) return wanted;
  if (!column.lanes.has(blocking)) column.lanes.set(blocking, []);
  const users = column.lanes.get(blocking);
  if (!users.includes(target)) users.push(target);
  return blocking.y + blocking.height + 6 + (users.indexOf(target) % 4) * 4;
}
