// The tabs under the verdict. Every panel stays in the document, and all but one are hidden.
"use strict";

const TABS = ["review", "comparison", "verify", "facts", "checklist", "charts", "form"];
let openTab = "review";

/** `counts` has the number to show beside a tab's name, where there is one. */
function drawTabs(names, counts) {
  const tabs = names.map((name, position) => {
    const attributes = { id: `tab-${name}`, role: "tab", "aria-controls": `panel-${name}` };
    attributes.onkeydown = (event) => moveAmongTabs(event, names, position);
    return button([say(`tab-${name}`), counts[name] > 0 && count(counts[name])], () => showTab(name), attributes);
  });
  fill(byId("tabs"), tabs);
  showTab(names.includes(openTab) ? openTab : "review");
}

function showTab(shown) {
  openTab = shown;
  for (const name of TABS) {
    byId(`panel-${name}`).hidden = name !== shown;
    byId(`tab-${name}`)?.setAttribute("aria-selected", name === shown);
    byId(`tab-${name}`)?.setAttribute("tabindex", name === shown ? 0 : -1);
  }
}

function moveAmongTabs(event, names, position) {
  const target = { ArrowLeft: position - 1, ArrowRight: (position + 1) % names.length, Home: 0, End: -1 }[event.key];
  if (target === undefined) return;
  event.preventDefault();
  showTab(names.at(target));
  byId(`tab-${openTab}`).focus();
}
