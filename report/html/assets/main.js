// Ties the panels together: the selection, the address bar and the keyboard.

let selected = { file: -1, line: 0 };

function select({ file, line }, scroll = "nearest") {
  if (file !== selected.file) showSource(file);
  selected = { file, line: Math.max(1, Math.min(line, lastLine(data.files[file]))) };
  markLine(selected.line, scroll);
  inspect(selected);
  rememberSoon();
}

// Browsers limit how often the address may change, and a held key would pass that limit.
let rememberTimer;
function rememberSoon() {
  clearTimeout(rememberTimer);
  rememberTimer = setTimeout(() => history.replaceState(null, "", link(selected).hash), 300);
}

// openAddress selects the FILE:LINE after the #, and reports whether there is such a file.
function openAddress(hash) {
  const [, name, line] = /^#(.*?)(?:(?::|%3A)(\d+))?$/.exec(hash) ?? [];
  const file = data.files.findIndex((candidate) => [candidate.name, encodeURIComponent(candidate.name)].includes(name));
  if (file >= 0) select({ file, line: Number(line ?? 1) }, "center");
  return file >= 0;
}

function openFile(file) {
  const first = matching.find((finding) => finding.file === file) ?? data.files[file].points?.[0];
  select({ file, line: first?.line ?? 1 }, "center");
}

function onSourceKey(event) {
  const page = Math.floor(byId("source").clientHeight / lineHeight);
  const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -Infinity, End: Infinity }[event.key];
  if (!step || selected.file < 0) return;
  event.preventDefault();
  select({ file: selected.file, line: selected.line + step });
}

function onPageKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches("select, input[type=search]")) return;
  const index = matching.indexOf(current);
  const action = {
    n: () => openFinding(index + 1), p: () => openFinding(Math.max(0, index - 1)), "/": () => byId("search").focus(),
    "[": () => moveInStory(-1), "]": () => moveInStory(1),
  }[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}

function showSummary() {
  const s = data.summary;
  const counted = (n, noun, style) => n > 0 && html("strong", { class: "tint " + style }, count(n, noun));
  const parts = [
    counted(s.failures, "failed input", "error"),
    counted(s.errors, "error", "error"),
    counted(s.warnings, "warning", "warning"),
    s.needFailure > 0 && `${s.needFailure} only if an allocation fails`,
    s.unproven > 0 && `${s.unproven} unproven`,
    s.suppressed > 0 && `${s.suppressed} suppressed`,
    s.baselined > 0 && `${s.baselined} in the baseline`,
    `${s.proved} of ${count(s.checks, "check")} proved` + (s.unreachable > 0 ? `, ${s.unreachable} unreachable` : ""),
    `${s.functionsReached} of ${count(s.functions, "function")} reached`,
    count(s.files, "file"),
    count(s.assumptions, "assumption"),
  ];
  show("summary", parts.filter(Boolean).map((part, i) => [i > 0 && html("span", { class: "quiet" }, " · "), part]));
  const counts = groupBy(data.files.flatMap((file) => file.checks ?? []), (check) => levels[check[2]]);
  show("meter", levels.filter((level) => counts.has(level)).map((level) => {
    const part = html("span", { class: level, title: `${counts.get(level).length} ${level}` });
    part.style.flexGrow = counts.get(level).length;
    return part;
  }));
}

function listen() {
  byId("source").addEventListener("click", (event) => {
    const line = event.target.closest(".line");
    if (line) select({ file: selected.file, line: Number(line.dataset.number) });
  });
  byId("source").addEventListener("keydown", onSourceKey);
  byId("file").addEventListener("change", (event) => openFile(Number(event.target.value)));
  byId("focus").addEventListener("change", (event) => {
    focused = event.target.value;
    inspect(selected);
  });
  byId("enlarge").addEventListener("click", (event) => {
    byId("code").hidden = !byId("code").hidden;
    event.target.setAttribute("aria-pressed", byId("code").hidden);
    event.target.textContent = byId("code").hidden ? "Show source" : "Enlarge";
    markLine(selected.line, "center");
  });
  // The address lags behind the selection, so following a link need not change it.
  addEventListener("click", (event) => event.target.matches("a") && openAddress(event.target.hash));
  addEventListener("keydown", onPageKey);
  addEventListener("hashchange", () => openAddress(location.hash));
}

showSummary();
showLists();
setUpFilters();
show("key", levels.map((level) => html("span", { class: "tint " + level }, `${signs[level]} ${level}`)));
show("file", data.files.map((file, i) => html("option", { value: i }, file.name)));
listen();
if (data.files.length === 0) show("source", remark("There is no source to show."));
else if (!openAddress(location.hash)) {
  openFinding(0);
  if (selected.file < 0) openFile(0);
}
