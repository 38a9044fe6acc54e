// The list of findings beside the draft, errors first.
"use strict";

const STANDINGS = ["error", "warning", "note", "waived"];
let findings = [];
let selectedFinding = null;
let shownStanding = "all";

function drawFindings(view) {
  findings = view.result.findings;
  selectedFinding = null;
  const newOnes = view.result.comparison?.new ?? [];
  const cards = findings.map((finding, index) => findingCard(finding, index, newOnes.includes(index), view.waivers));
  fill(byId("findings"), cards, !cards.length && element("p", { class: "nothing" }, say("noFindings")));

  const having = (standing) => findings.filter((finding) => standing === "all" || finding.standing === standing);
  const offered = ["all", ...STANDINGS.filter((standing) => having(standing).length)];
  const filters = offered.map((standing) =>
    button([say(standing), count(having(standing).length)], () => filterFindings(standing), { "data-standing": standing }),
  );
  fill(byId("filters"), filters);
  filterFindings(offered.includes(shownStanding) ? shownStanding : "all");
}

function filterFindings(standing) {
  shownStanding = standing;
  for (const filter of byId("filters").children) filter.setAttribute("aria-pressed", filter.dataset.standing === standing);
  findings.forEach((finding, index) => {
    byId(`finding-${index}`).hidden = standing !== "all" && finding.standing !== standing;
  });
}

function badge(finding) {
  return element("span", { class: "badge" }, finding.grade);
}

function findingCard(finding, index, isNew, waivers) {
  const [place, ...otherPlaces] = finding.places;
  const remarks = finding.remarks.map(([label, words]) => [element("dt", {}, label), element("dd", {}, words)]);
  if (finding.fixes.length) {
    const changes = finding.fixes.map(([old, wanted]) => element("p", {}, element("del", {}, old), " ", element("ins", {}, wanted)));
    remarks.unshift(element("dt", {}, say("fix")), element("dd", { lang: "zh-CN" }, changes));
  }
  if (otherPlaces.length) {
    remarks.push(element("dt", {}, say("otherPlaces")), element("dd", {}, otherPlaces.map(placeLink)));
  }
  const attributes = {
    id: `finding-${index}`,
    class: `finding ${finding.standing}`,
    "data-finding": index + 1,
    "data-rule": finding.rule,
    "aria-label": say("findingNumber", index + 1),
    tabindex: 0,
    onclick: (event) => event.target.closest("button") || selectFinding(index),
    onkeydown: (event) => moveAmongFindings(event, index),
  };
  const heading = [
    element("b", {}, index + 1),
    badge(finding),
    isNew && element("span", { class: "badge new" }, say("isNew")),
    element("code", {}, finding.rule),
    waiverButton(finding, index, waivers),
  ];
  return element(
    "article",
    attributes,
    element("header", {}, heading),
    element("h3", {}, finding.message),
    quotation(place),
    placeLink(place),
    remarks.length > 0 && element("dl", {}, remarks),
  );
}

function waiverButton(finding, index, waivers) {
  const { rule, subject } = finding;
  const attributes = { id: `waive-${index}`, class: "link" };
  if (finding.standing !== "waived") {
    return rule !== "stale-waiver" && button(say("waive"), () => askForWaiver(finding), attributes);
  }
  // A waiver in the firm's configuration is not the user's to withdraw.
  const isOwn = waivers.some((waiver) => waiver.rule === rule && waiver.subject === subject);
  return isOwn && button(say("withdrawWaiver"), () => withdrawWaiver(finding), attributes);
}

/** Select a finding, and bring its other half into view: its words from the list, or its card from the text. */
function selectFinding(index, { from = "list" } = {}) {
  selectedFinding = index;
  const card = byId(`finding-${index}`);
  showTab("review");
  if (card.hidden) filterFindings("all");
  byId("findings").querySelector("[aria-current]")?.removeAttribute("aria-current");
  card.setAttribute("aria-current", "true");
  if (from === "list") reveal(findings[index].places.find(canReveal) ?? findings[index].places[0]);
  emphasiseMarksOf(index);
  card.scrollIntoView({ block: "nearest" });
  card.focus({ preventScroll: true });
}

function moveAmongFindings(event, index) {
  if (event.target !== event.currentTarget) return;
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: 0, " ": 0 }[event.key];
  if (step === undefined) return;
  event.preventDefault();
  const visible = [...findings.keys()].filter((other) => !byId(`finding-${other}`).hidden);
  selectFinding(visible[visible.indexOf(index) + step] ?? index);
}
