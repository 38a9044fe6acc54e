// The draft, or another document of the filing, with the words of each finding marked.
"use strict";

let documents = [];
let shownPath = null;
/** Each is { place, tone, finding }, the gravest first. `finding` is its position in the list, or null. */
let markings = [];

function drawDocuments(result) {
  documents = result.documents;
  markings = [
    ...result.findings.flatMap(({ places, standing }, finding) => places.map((place) => ({ place, tone: standing, finding }))),
    ...result.unread.map(({ place }) => ({ place, tone: "unread", finding: null })),
  ].filter(({ place }) => place.anchor);
  const stillThere = documents.find(({ path }) => path === shownPath);
  showDocument((stillThere ?? documents[0])?.path);
}

function showDocument(path) {
  const shown = documents.find((candidate) => candidate.path === path);
  const scrolled = path === shownPath ? byId("document").scrollTop : 0;
  shownPath = path;
  if (!shown) {
    fill(byId("document-tools"));
    fill(byId("document"), element("p", { class: "nothing" }, say("noDocument")));
    return;
  }
  fill(byId("document-tools"), documentChooser(), chapterChooser(shown), element("small", {}, say("textOnly")));
  const coverLength = shown.blocks.findIndex((block) => !fitsOnCover(block));
  const blocks = shown.blocks.map((block, position) => blockElement(block, position < coverLength));
  fill(byId("document"), element("article", {}, blocks));
  byId("document").scrollTop = scrolled;
}

function documentChooser() {
  if (documents.length === 1) return element("b", { title: shownPath }, shownPath);
  const onchange = (event) => {
    showDocument(event.target.value);
    byId("document-chooser").focus();
  };
  const paths = documents.map(({ path }) => [path, path]);
  return dropDown(paths, shownPath, { id: "document-chooser", "aria-label": say("chooseDocument"), onchange });
}

function chapterChooser(shown) {
  const chapters = shown.blocks.filter((block) => block.level === 1 && !block.contents);
  if (!chapters.length) return null;
  const choices = [["", say("goToChapter")], ...chapters.map(({ index, text }) => [index, spaced(text).slice(0, 30)])];
  const onchange = (event) => passageElement(event.target.value)?.scrollIntoView({ block: "start" });
  return dropDown(choices, "", { "aria-label": say("goToChapter"), onchange });
}

/** The lines above the first heading, sentence or table are set as a cover. */
function fitsOnCover(block) {
  return !block.rows && !block.level && !block.contents && !block.text.includes("。");
}

/** Reading drops the spaces from Chinese, and a title looks odd without those after 第一章 and before 证券简称. */
function spaced(words) {
  return words
    .replace(/(^|· )第[一二三四五六七八九十百\d]+[章节条](?=[^、：])/, "$& ")
    .replace(/(.)((?:证券|股票|公司)(?:简称|代码)|公告编号)(?=[：:])/g, "$1　$2");
}

function blockElement(block, isOnCover) {
  if (block.rows) {
    const rows = block.rows.map((row) => element("tr", {}, row.map((cell) => cellElement(cell, row.length))));
    return element("div", { class: "table" }, element("table", {}, element("tbody", {}, rows)));
  }
  if (isOnCover) return passageAs("p", block, { class: "cover" });
  if (block.contents) return passageAs("p", block, { class: "contents" });
  if (block.level) return passageAs(block.level === 1 ? "h2" : "h3", block);
  return passageAs("p", block);
}

function cellElement(cell, cellsInRow) {
  const staysOnOneLine = cell.text.length <= 8 && cellsInRow <= 5;
  return passageAs("td", cell, { colspan: cell.columns, rowspan: cell.rows, class: staysOnOneLine && "short" });
}

function passageAs(name, { index, text }, attributes = {}) {
  const own = markings.filter(({ place }) => place.path === shownPath && place.anchor[0] === index);
  const isTitle = name.startsWith("h") || attributes.class === "cover";
  if (isTitle && !own.length) text = spaced(text);
  return element(name, { ...attributes, "data-passage": index }, markedText(text, own));
}

function passageElement(index) {
  return byId("document").querySelector(`[data-passage="${index}"]`);
}

/** The text, cut wherever a marking begins or ends, since markings may overlap. */
function markedText(text, own) {
  if (!own.length) return text;
  const characters = [...text]; // Python counts characters, where a JavaScript string counts UTF-16 units.
  const spans = own.map((marking) => {
    const [, start, end] = marking.place.anchor;
    return start < end ? { ...marking, start, end } : { ...marking, start: 0, end: characters.length };
  });
  const cuts = [...new Set([0, characters.length, ...spans.flatMap(({ start, end }) => [start, end])])];
  cuts.sort((one, other) => one - other);
  return cuts.slice(1).map((end, position) => {
    const start = cuts[position];
    const words = characters.slice(start, end).join("");
    const covering = spans.filter((span) => span.start <= start && end <= span.end);
    return covering.length ? mark(words, covering, start) : words;
  });
}

function mark(words, covering, start) {
  const findingsOf = (spans) => [...new Set(spans.map((span) => span.finding).filter((finding) => finding !== null))];
  const findings = findingsOf(covering);
  const beginning = findingsOf(covering.filter((span) => span.start === start));
  function activate() {
    if (!findings.length) return showTab("verify");
    // Where several findings share these words, each click goes on to the next.
    selectFinding(findings[(findings.indexOf(selectedFinding) + 1) % findings.length], { from: "text" });
  }
  const attributes = {
    class: covering[0].tone,
    role: "button",
    tabindex: 0,
    title: findings.map((finding) => say("findingNumber", finding + 1)).join(say("separator")) || say("readYourself"),
    "data-marks": findings.join(" "),
    "data-numbers": beginning.map((finding) => finding + 1).join(",") || null,
    onclick: activate,
    onkeydown(event) {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      activate();
    },
  };
  return element("mark", attributes, words);
}

function canReveal(place) {
  return Boolean(place.anchor) && documents.some(({ path }) => path === place.path);
}

/** Bring a place into view in its document, and shade its paragraph or cell. */
function reveal(place) {
  byId("document").querySelector(".revealed")?.classList.remove("revealed");
  if (!canReveal(place)) return;
  const comesFromAnotherTab = openTab !== "review";
  showTab("review");
  if (place.path !== shownPath) showDocument(place.path);
  const passage = passageElement(place.anchor[0]);
  passage?.classList.add("revealed");
  passage?.scrollIntoView({ block: "center" });
  if (comesFromAnotherTab) byId("document").focus({ preventScroll: true });
}

function emphasiseMarksOf(finding) {
  for (const node of byId("document").querySelectorAll("mark")) {
    node.classList.toggle("selected", node.dataset.marks.split(" ").includes(String(finding)));
  }
}

/** Where a place is, as a link to it if its text can be shown. The draft itself goes unnamed. */
function placeLink(place) {
  const file = place.path !== documents[0]?.path && place.path;
  const words = [file, spaced(place.where)].filter(Boolean).join(" · ");
  if (!canReveal(place)) return element("span", { class: "place" }, words || place.path);
  return button(words || say("showInText"), () => reveal(place), { class: "link place", title: words });
}
