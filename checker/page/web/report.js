// The verdict, the checklist and the charts are the HTML report's own, shown in parts and in the report's styles.
// That report is written by checker/reports/markup.py, which escapes every word that comes from a file.
"use strict";

/** The report is set for A4 paper. These fit its parts to a screen. */
const SCREEN_STYLES = `
  :host { display: block; font-variant-numeric: tabular-nums; overflow-wrap: anywhere; }
  section { zoom: 1.2; margin: 0 0 7mm; }
  h2::before, h2:lang(zh)::before { content: none; }
  table.open tr > :last-child { display: none; } /* Its boxes are for a pen. */
`;

function tabFor(section) {
  if (section.querySelector(".finding, table.unread")) return null; // The page has its own, which can be clicked.
  if (section.querySelector("table.open")) return "verify";
  if (section.querySelector("table.checklist, .record")) return "checklist";
  return "charts";
}

/** A shadow root keeps the report's styles and the page's apart. */
function inReportStyles(report, sections) {
  if (!sections.length) return null;
  const host = element("div");
  const styles = report.querySelector("style").textContent.replace(":root", ":host") + SCREEN_STYLES;
  fill(host.attachShadow({ mode: "open" }), element("style", {}, styles), sections);
  return host;
}

function drawVerdict(article, { name, details }) {
  const verdict = article.querySelector(".verdict");
  const company = element("div", { class: "company" }, element("h1", {}, name), element("p", {}, details));
  verdict.prepend(company);
  fill(byId("verdict"), verdict);
}

function unreadPassages(unread) {
  if (!unread.length) return null;
  const items = unread.map(({ place, rules }) =>
    element("li", { class: "unread" }, element("p", {}, say("bearsOn", rules.join(say("separator")))), quotation(place), placeLink(place)),
  );
  return [element("h2", {}, say("readYourself")), element("ul", { class: "entries" }, items)];
}

/** Returns how many things counsel must read or verify. */
function drawReport(result) {
  const report = new DOMParser().parseFromString(result.report, "text/html");
  const article = report.getElementById("file-1");
  drawVerdict(article, result.heading);
  const sections = [...article.querySelectorAll(":scope > section")];
  const openItems = article.querySelectorAll("table.open tbody tr").length;
  const part = (tab) => inReportStyles(report, sections.filter((section) => tabFor(section) === tab));
  const sheet = (...content) => element("div", { class: "sheet" }, content);
  const nothing = (words) => element("p", { class: "nothing" }, say(words));

  const toVerify = result.unread.length + openItems;
  fill(byId("panel-verify"), sheet(unreadPassages(result.unread), part("verify"), !toVerify && nothing("nothingToVerify")));
  fill(byId("panel-checklist"), sheet(part("checklist")));
  fill(byId("panel-charts"), sheet(part("charts") ?? nothing("nothingToChart")));
  return toVerify;
}
