// Steps through the path of the finding that is open, which stays in view while its lines are selected.

let story = null; // {finding, index}, where index is that of a step, or -1 at the finding's own line

const placeOfStory = () => story.finding.steps[story.index] ?? story.finding;
const storyAt = ({ file, line }) => story && placeOfStory().file === file && Math.max(placeOfStory().line, 1) === line && story.finding;

function openStory(finding) {
  const last = finding.steps?.at(-1);
  story = last ? { finding, index: last.file === finding.file && last.line === finding.line ? finding.steps.length - 1 : -1 } : null;
}

function goToStep(finding, index) {
  if (!finding.steps[index] || finding.steps[index].file < 0) return;
  story = { finding, index };
  select(placeOfStory(), "center");
  byId("facts").querySelector("[aria-current=step]")?.scrollIntoView({ block: "nearest" });
}

function moveInStory(by) {
  if (story) goToStep(story.finding, story.index + by);
}

function describeSteps(finding) {
  const index = story?.finding === finding ? story.index : finding.steps.length - 1;
  const button = (label, to, attributes = {}) => {
    const node = html("button", finding.steps[to] ? attributes : { ...attributes, disabled: "" }, label);
    node.addEventListener("click", () => goToStep(finding, to));
    return node;
  };
  const entry = (step, i) => {
    const place = step.file >= 0 && html("span", { class: "quiet" }, " " + spell(step));
    const node = html("li", { class: step.key ? "key" : "" }, button([step.message, place], i, i === index ? { "aria-current": "step" } : {}));
    node.style.paddingLeft = Math.min(step.depth, 6) * 0.6 + "rem";
    return node;
  };
  return [
    finding.steps.length > 1 && html("p", { class: "stepper" },
      button("← Back", index - 1, { title: "The step before ( [ )" }), button("Next →", index + 1, { title: "The step after ( ] )" }),
      html("span", { class: "quiet" }, index < 0 ? count(finding.steps.length, "step") : `step ${index + 1} of ${finding.steps.length}`)),
    finding.steps.length > 1 && html("ol", { class: "steps" }, finding.steps.map(entry)),
  ];
}
