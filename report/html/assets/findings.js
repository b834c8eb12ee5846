// The side panel: findings with their filters, and the lists under them.

const findingsPerPage = 300;
let matching = [];
let listed = 0;
let current = null;

function setUpFilters() {
  const byLevel = groupBy(data.findings, (finding) => finding.level);
  show("levels", ["error", "warning", "unproven"].map((level) => {
    const box = html("input", { type: "checkbox", value: level });
    box.checked = levels.indexOf(level) >= levels.indexOf(data.show);
    return html("label", { class: "tint " + level }, box, `${level} ${byLevel.get(level)?.length ?? 0}`);
  }));
  const rules = [...new Set(data.findings.map((finding) => finding.rule))].sort();
  fill(byId("rule"), {}, rules.map((rule) => html("option", {}, rule)));
  byId("filters").addEventListener("input", filterFindings);
  filterFindings();
}

function filterFindings() {
  const wanted = [...byId("levels").querySelectorAll(":checked")].map((box) => box.value);
  const rule = byId("rule").value;
  const words = byId("search").value.toLowerCase().split(/\s+/);
  matching = data.findings.filter((finding) => {
    const text = [finding.rule, finding.message, finding.function, finding.file >= 0 ? spell(finding) : ""].join(" ").toLowerCase();
    return wanted.includes(finding.level) && (!rule || finding.rule === rule) && words.every((word) => text.includes(word));
  });
  const total = data.findings.length;
  show("count", total === 0 ? "No findings" : `${matching.length} of ${count(total, "finding")}`);
  listFindings(findingsPerPage);
}

function listFindings(limit) {
  listed = limit;
  const entry = (action, ...content) => {
    const button = html("button", {}, content);
    button.addEventListener("click", action);
    return html("li", {}, button);
  };
  const more = () => {
    listFindings(limit + findingsPerPage);
    buttonOf(limit).focus();
  };
  show("findings",
    matching.slice(0, limit).map((finding, i) => entry(() => openFinding(i),
      html("span", {}, html("strong", { class: "tint " + finding.level }, `${signs[finding.level]} ${finding.level} `), finding.rule),
      html("span", {}, finding.message),
      html("span", { class: "quiet" }, finding.file >= 0 && spell(finding), finding.function && " in " + finding.function))),
    matching.length > limit && entry(more, `Show more (${matching.length - limit} left)`));
  buttonOf(matching.indexOf(current))?.setAttribute("aria-current", true);
}

const buttonOf = (index) => byId("findings").children[index]?.firstChild;

function openFinding(index) {
  if (!matching[index]) return;
  current = matching[index];
  if (index >= listed) listFindings(index + findingsPerPage);
  byId("findings").querySelector("[aria-current]")?.removeAttribute("aria-current");
  buttonOf(index).setAttribute("aria-current", true);
  buttonOf(index).scrollIntoView({ block: "nearest" });
  openStory(current);
  if (current.file >= 0) select(current, "center");
}

function showLists() {
  show("lists", data.lists.map(({ title, notes, open }) => html("details", open ? { open: "" } : {},
    html("summary", {}, `${title} (${notes.length})`),
    html("ul", {}, notes.map((note) => html("li", {}, note.message + " ", link(note)))))));
}
