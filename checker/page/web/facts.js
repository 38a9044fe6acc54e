// The facts as they were read, each beside its source.
"use strict";

function factRow({ label, value, depth, place }) {
  const heading = element("th", { scope: "row", style: `padding-left: ${8 + depth * 18}px` }, label);
  if (!value) {
    heading.colSpan = 3;
    return element("tr", { class: "subheading" }, heading);
  }
  let source = element("span", { class: "place" }, say("inferred"));
  if (place) source = [quotation(shortened(place)), placeLink(place)];
  return element("tr", {}, heading, element("td", {}, value), element("td", {}, source));
}

/** A table's row has room for only a few words on either side. */
function shortened(place, context = 10) {
  const [before, meant, after] = place.quotation.map((words) => [...words]);
  const start = (before.length > context ? "…" : "") + before.slice(-context).join("");
  const end = after.slice(0, context).join("") + (after.length > context ? "…" : "");
  return { ...place, quotation: [start, meant.join(""), end] };
}

function drawFacts(groups) {
  const tables = groups.map(({ title, rows }) => [
    element("h2", {}, title),
    element("table", { class: "facts" }, element("colgroup", {}, element("col"), element("col"), element("col")), element("tbody", {}, rows.map(factRow))),
  ]);
  fill(byId("panel-facts"), element("div", { class: "sheet" }, element("p", { class: "about" }, say("factsAbout")), tables));
}
