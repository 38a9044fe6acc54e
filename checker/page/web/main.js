// Starts the page, sends each change to Python, and draws the view that comes back.
// <body data-state> is loading, empty, checking, done (a result or a refusal is shown), failed or unsupported.
"use strict";

let checker;
let stage = "opening";
/** The name of the words for each request that is still unanswered. */
const tasks = [];
let hasUnsavedAnswers = false;
let hasComparison = false;
let shownCompany;
let stateAtRest = "empty";

function showActivity() {
  const isLoading = !checker.isReady && !checker.crash;
  const isChecking = tasks.includes("checking");
  let state = stateAtRest;
  let status = state === "done" ? "finished" : null;
  if (isLoading) [state, status] = ["loading", isChecking ? "waiting" : stage];
  else if (tasks.length) status = tasks[0];
  if (isChecking && !isLoading) state = "checking";

  document.body.dataset.state = state;
  document.body.classList.toggle("busy", isLoading || tasks.length > 0);
  byId("status").textContent = status ? say(status) : "";
  if (!isLoading) byId("progress").removeAttribute("value");
}

/** Show that the page is at work until the promise is kept. */
async function whileBusy(task, promise) {
  tasks.push(task);
  showActivity();
  try {
    return await promise;
  } finally {
    tasks.shift();
    showActivity();
  }
}

/** Make a change and draw its result. Returns Python's messages if it refused the change. */
function request(message, contents) {
  const answered = checker.ask(message, contents).then((answer) => {
    if (answer.view) draw(answer.view);
    else if (!answer.refused) drawFailure(answer.failed ?? say("crashed", answer.crashed));
    return answer.refused;
  });
  return whileBusy("checking", answered.catch((error) => drawFailure(say("crashed", error))));
}

async function change(message, contents) {
  const refused = await request(message, contents);
  if (!refused) return;
  await request({ action: "show" }); // A control may still show the change that was refused.
  showMessages(say("notDone"), refused);
}

async function changeAnswers(message) {
  const refused = await request(message);
  if (!refused) hasUnsavedAnswers = true;
  return refused;
}

function alertBox(tone, title, messages) {
  return element("div", { class: `alert ${tone}` }, title && element("b", {}, title), messages.map((message) => element("p", {}, message)));
}

function draw(view) {
  const focused = document.activeElement?.id;
  const needsDraft = view.files.length > 0 && !view.result && !view.problems.length;
  drawFiles(view);
  drawDownloads(view);
  fill(
    byId("problems"),
    view.problems.length > 0 && alertBox("error", say("notChecked"), view.problems),
    view.notice && alertBox("note", null, [view.notice]),
    needsDraft && alertBox("note", null, [say("needsDraft")]),
  );
  if (view.result?.heading.name !== shownCompany) {
    forgetForm(); // What was typed for one client is not another's.
    [openTab, shownPath, shownStanding] = ["review", null, "all"];
  }
  shownCompany = view.result?.heading.name;
  if (view.result) drawResult(view);
  else eraseResult();
  stateAtRest = view.files.length || view.result ? "done" : "empty";
  if (focused) byId(focused)?.focus({ preventScroll: true }); // Drawing has replaced the control that had the focus.
}

function drawResult(view) {
  const { result } = view;
  byId("welcome").hidden = true;
  byId("result").hidden = false;
  drawDocuments(result);
  drawFindings(view);
  drawComparison(view);
  drawFacts(result.facts);
  drawForm(view);
  drawCalendar(result.calendar);
  const counts = { review: result.findings.length, verify: drawReport(result) };
  if (result.comparison && !hasComparison) openTab = "comparison";
  hasComparison = Boolean(result.comparison);
  drawTabs(TABS.filter((name) => name !== "comparison" || hasComparison), counts);
}

/** Nothing of a draft stays in the page once its result is gone. */
function eraseResult() {
  byId("welcome").hidden = false;
  byId("result").hidden = true;
  const holders = ["verdict", "findings", "document", "document-tools", "answers", "calendar"];
  for (const id of holders) fill(byId(id));
  for (const name of TABS) if (name !== "review" && name !== "form") fill(byId(`panel-${name}`));
  [documents, markings, findings, shownPath, hasComparison, openTab] = [[], [], [], null, false, "review"];
  forgetForm();
}

/** A fault of the page's own must never leave an earlier result standing. */
function drawFailure(message) {
  eraseResult();
  fill(byId("downloads"));
  fill(byId("problems"), alertBox("error", say("notDone"), [message]));
  stateAtRest = "failed";
}

function switchLanguage() {
  language = language === "zh" ? "en" : "zh";
  sayFixedWords();
  showActivity();
  if (!byId("files").hidden || checker.crash) request({ action: "show" });
}

async function startPage() {
  checker = new Checker((name, done) => {
    stage = name;
    byId("progress").value = done;
    showActivity();
  });
  sayFixedWords();
  showActivity();
  listenForFiles();
  byId("choose").onclick = () => byId("file-input").click();
  byId("sample").onclick = () => change({ action: "sample" });
  byId("language").onclick = switchLanguage;
  byId("clear").onclick = askToClear;
  byId("show-licences").onclick = showLicences;
  window.addEventListener("beforeunload", (event) => {
    if (hasUnsavedAnswers) event.preventDefault();
  });
  document.addEventListener("DOMContentLoaded", () => checker.start());

  const { crashed } = await checker.ready;
  if (crashed) drawFailure(say("crashed", crashed));
  else if (!tasks.length) checker.ask({ action: "warm-up" });
  showActivity();
}

if (browserIsSupported) startPage();
