// What the next version of a draft resolved, and what is new in it.
"use strict";

function comparedFinding(finding, link) {
  const heading = element("p", {}, badge(finding), " ", finding.message);
  return element("li", { class: finding.standing }, heading, quotation(finding.places[0]), link);
}

function goneFinding(finding) {
  return comparedFinding(finding, element("span", { class: "place" }, finding.places[0].where));
}

function standingFinding(index) {
  return comparedFinding(findings[index], button(say("findingNumber", index + 1), () => selectFinding(index), { class: "link place" }));
}

function comparisonGroup(name, items) {
  const list = items.length ? element("ul", { class: "entries" }, items) : element("p", { class: "about" }, say("none"));
  return element("section", { "data-group": name }, element("h2", {}, say(name), count(items.length)), list);
}

function drawComparison(view) {
  const comparison = view.result.comparison;
  if (!comparison) {
    fill(byId("panel-comparison"));
    return;
  }
  const nameOf = (role) => view.files.find((file) => file.role === role)?.name;
  const gone = [
    comparisonGroup("cured", comparison.cured.map(goneFinding)),
    comparison.unconfirmed.length > 0 && comparisonGroup("unconfirmed", comparison.unconfirmed.map(goneFinding)),
  ];
  const columns = [
    element("div", {}, gone),
    comparisonGroup("new", comparison.new.map(standingFinding)),
    comparisonGroup("remaining", comparison.remaining.map(standingFinding)),
  ];
  const about = element("p", { class: "about" }, say("comparisonAbout", nameOf("earlier"), nameOf("draft") ?? nameOf("summary")));
  fill(byId("panel-comparison"), element("div", { class: "sheet wide" }, about, element("div", { class: "columns" }, columns)));
}
