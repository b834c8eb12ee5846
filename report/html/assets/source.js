// Shows one file, coloured by the verdicts on its checks.

// The browser skips the layout of blocks of lines that are out of view.
const linesPerBlock = 100;
const lineHeight = 20;

// A check is [line, column in UTF-16 units from 0, level].
function drawLine(text, number, checks, unreachable) {
  const worst = checks.length > 0 ? levels[Math.max(...checks.map((check) => check[2]))] : unreachable ? "unreachable" : "";
  const parts = [];
  let done = 0;
  checks.forEach(([, column, level], i) => {
    const token = /^(?:[\p{L}\p{N}_]+|->|<<=?|>>=?|\+\+|--|[-+*/%]=|\S)/u.exec(text.slice(column, checks[i + 1]?.[1]));
    if (!token || column < done) return;
    parts.push(text.slice(done, column), html("span", { class: "check " + levels[level], title: levels[level] }, token[0]));
    done = column + token[0].length;
  });
  return html("div", { class: "line " + worst, id: "line-" + number, role: "option", "data-number": number, "data-sign": signs[worst] ?? " " },
    parts, text.slice(done));
}

// Without a file's text, its findings and points can still be selected.
const lastLine = (file) => (file.missing ? Number.MAX_SAFE_INTEGER : file.lines.length);

function showSource(index) {
  const file = data.files[index];
  const checks = groupBy(file.checks ?? [], (check) => check[0]);
  const points = groupBy(file.points ?? [], (point) => point.line);
  const lines = file.lines.map((text, i) =>
    drawLine(text, i + 1, checks.get(i + 1) ?? [], points.get(i + 1)?.every((point) => point.unreachable)));
  const longest = file.lines.reduce((most, text) => Math.max(most, text.replaceAll("\t", "    ").length), 0);
  const blocks = [];
  for (let i = 0; i < lines.length; i += linesPerBlock) {
    const block = html("div", { class: "lines", role: "presentation" }, lines.slice(i, i + linesPerBlock));
    Object.assign(block.style, { height: block.childElementCount * lineHeight + "px", minWidth: longest + 12 + "ch" });
    blocks.push(block);
  }
  show("source", file.missing && remark("This file could not be read when the report was written."), blocks);
  byId("source").scrollTo(0, 0);
  byId("file").value = index;
}

function markLine(number, block) {
  const source = byId("source");
  source.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
  const line = byId("line-" + number);
  if (!line) return;
  line.setAttribute("aria-selected", true);
  source.setAttribute("aria-activedescendant", line.id);
  const left = source.scrollLeft;
  line.scrollIntoView({ block });
  source.scrollLeft = left;
}
