// Shows what is known of the selected line: its findings, its values and its graph.

const maxDrawn = 60;

// pointsAt replays the file's changes up to the line, since each point lists only its differences.
function pointsAt({ file, line }) {
  const present = new Set();
  const found = [];
  for (const point of data.files[file].points ?? []) {
    if (point.line > line) break;
    for (const id of point.drop ?? []) present.delete(id);
    for (const id of point.add ?? []) present.add(id);
    if (point.line === line) found.push({ ...point, objects: point.unreachable ? [] : objectsOf([...present], data.functions[point.function]) });
  }
  return found;
}

function objectsOf(ids, owner) {
  const regions = ["stack", "global", "outside", "heap", "code"];
  const rank = (object) => (object.own ? -1 : regions.indexOf(object.region));
  const rowsOf = (rows = []) => rows.map((id) => data.rows[id]);
  return ids.map((id) => {
    const { header, rows, all } = data.objects[id];
    const box = data.headers[header];
    return { ...box, own: box.region === "stack" && (box.frame ?? owner) === owner, rows: rowsOf(rows), all: rowsOf(all ?? rows) };
  }).sort((a, b) => rank(a) - rank(b) || a.line - b.line || a.column - b.column || (a.name < b.name ? -1 : 1));
}

function describeFinding(finding) {
  const step = (note) => html("li", {}, note.message + " ", link(note));
  return html("article", { class: finding.level },
    html("p", {}, html("strong", { class: "tint" }, finding.level + " "), html("span", { class: "quiet" }, finding.rule)),
    html("p", {}, finding.message),
    finding.steps ? describeSteps(finding) : html("ol", {}, (finding.notes ?? []).map(step)),
    finding.related && html("ul", {}, finding.related.map(step)),
    html("details", { class: "quiet" }, html("summary", {}, "How to fix it"), data.advice[finding.rule]));
}

function valueTable(objects) {
  const entry = (name, ...value) => html("tr", {}, html("th", { scope: "row" }, name), html("td", {}, value));
  return html("table", {}, [...groupBy(objects, (object) => object.group)].map(([title, members]) => html("tbody", {},
    html("tr", {}, html("th", { scope: "rowgroup", colspan: 2, class: "tint " + members[0].region }, title)),
    members.map((object) => [
      object.fate && entry(object.title, html("span", { class: "tint freed" }, object.fate)),
      object.all.map((row) => entry(object.title + (row.path ?? ""), alternatives(html, "span", row.marks))),
    ]))));
}

const remark = (text) => html("p", { class: "quiet" }, text);

// narrow returns the objects to show, nearest to the focus or to the function's own variables first.
function narrow(objects, focus) {
  const named = new Map(objects.map((object) => [object.name, object]));
  if (named.has(focus)) return walk([named.get(focus)], named);
  return [...new Set([...walk(objects.filter((object) => object.own), named), ...objects])];
}

function describePoint(point, focus) {
  if (point.unreachable) return { facts: remark("No execution gets past this line.") };
  if (point.objects.length === 0) return { facts: remark("There are no variables here.") };
  const nearest = narrow(point.objects, focus);
  const inOrder = (chosen) => point.objects.filter(Set.prototype.has, new Set(chosen));
  const cut = nearest.length > maxDrawn && remark(`The nearest ${maxDrawn} of ${nearest.length} objects are drawn. Choose a focus to see others.`);
  return { facts: valueTable(inOrder(nearest)), graph: [cut, drawPicture(inOrder(nearest.slice(0, maxDrawn)))] };
}

// A fault that ends every execution leaves no state to show. That of the line before it on its path explains it.
function lineBeforeFault({ file, line }, findings) {
  const points = data.files[file].points ?? [];
  const here = points.filter((point) => point.line === line);
  if (here.length === 0 || !here.every((point) => point.unreachable)) return undefined;
  const after = findings.map((finding) => finding.steps?.at(-1).after).find(Boolean);
  if (points.some((point) => point.line === after && !point.unreachable)) return after;
  return points.findLast((point) => point.line < line && point.function === here[0].function && !point.unreachable)?.line;
}

let focused = "";

function inspect(place) {
  const findings = data.findings.filter((finding) => finding.file === place.file && Math.max(finding.line, 1) === place.line);
  const earlier = findings.length > 0 && lineBeforeFault(place, findings);
  const followed = storyAt(place);
  const line = earlier || place.line;
  const points = pointsAt({ file: place.file, line });
  const names = [...new Set(points.flatMap((point) => point.objects.map((object) => object.name)))];
  show("focus", html("option", { value: "" }, "everything"), names.map((name) => html("option", { value: name }, name)));
  byId("focus").value = names.includes(focused) ? focused : "";
  const owners = points.map((point) => data.functions[point.function]);
  show("place", `After line ${line}`, owners.length > 0 && `, in ${owners.join(" and ")}`);
  const parts = points.map((point) => describePoint(point, focused));
  const titled = (part, i) => part && [points.length > 1 && html("h3", {}, owners[i]), part];
  const flagged = data.files[place.file].checks?.some(([at, , level]) => at === place.line && level > levels.indexOf("proved"));
  show("facts",
    [...new Set([followed, ...findings])].filter(Boolean).map(describeFinding),
    flagged && findings.length === 0 && remark("The finding on this line is suppressed, or is in the baseline."),
    earlier && remark(`No execution gets past line ${place.line}, so these are the values on the way in, after line ${earlier}.`),
    points.length === 0 && remark("No values were recorded for this line."),
    parts.map((part, i) => titled(part.facts, i)));
  show("graph", parts.map((part, i) => titled(part.graph, i)));
}
