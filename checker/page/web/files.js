// Files coming in, the row that says what each was taken for, and files going out.
"use strict";

const DOWNLOADS = ["redline", "comments", "report", "plan"];

/** Oldest first, so that of two drafts the later is the one checked. */
async function addFiles(fileList) {
  const files = [...fileList].sort((one, other) => one.lastModified - other.lastModified);
  if (!files.length) return;
  const request = { action: "add", names: [] };
  const unopened = [];
  async function readAll() {
    const contents = [];
    for (const file of files) {
      try {
        contents.push(new Uint8Array(await file.arrayBuffer()));
        request.names.push(file.name);
      } catch {
        unopened.push(say("cannotOpen", file.name));
      }
    }
    return contents;
  }
  await change(request, readAll());
  byId("findings").scrollTop = 0;
  if (unopened.length) showMessages(say("notChecked"), unopened);
}

function listenForFiles() {
  const input = byId("file-input");
  input.addEventListener("change", () => {
    addFiles(input.files);
    input.value = ""; // The same file may be chosen again once it has been corrected.
  });
  const holdsFiles = (event) => event.dataTransfer.types.includes("Files");
  document.addEventListener("dragover", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  document.addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) document.body.classList.remove("dragging");
  });
  document.addEventListener("drop", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dragging");
    addFiles(event.dataTransfer.files);
  });
}

function fileChip({ name, role, roles, refused }) {
  const choices = roles.map(([value, words]) => [value, refused && value === role ? say("refused") : words]);
  const chooser = dropDown(choices, role, {
    id: `role-${encodeURIComponent(name)}`,
    "aria-label": say("roleOf", name),
    onchange: () => change({ action: "assign", name, role: chooser.value }),
  });
  const remove = button("×", () => change({ action: "remove", name }), { "aria-label": say("removeFile", name) });
  const attributes = { class: refused ? "file refused" : "file", "data-role": role };
  return element("div", attributes, chooser, element("span", { title: name }, name), remove);
}

function drawFiles(view) {
  const add = button(say("addFiles"), () => byId("file-input").click(), { id: "add-files", class: "link" });
  const rank = ({ role, roles }) => roles.findIndex(([value]) => value === role);
  const files = [...view.files].sort((one, other) => rank(one) - rank(other));
  fill(byId("files"), files.map(fileChip), add);
  byId("files").hidden = byId("clear").hidden = !view.files.length;
}

function drawDownloads(view) {
  const buttons = DOWNLOADS.map((kind) => {
    const disabled = !view.downloads.includes(kind);
    const attributes = { id: `download-${kind}`, disabled, title: disabled && say("needsWord") };
    return button(say(`download-${kind}`), () => download(kind), attributes);
  });
  fill(byId("downloads"), view.result && buttons);
}

async function download(kind) {
  const answer = await whileBusy("preparing", checker.ask({ action: "download", kind }));
  if (!answer.name) {
    showMessages(say("notDone"), answer.refused ?? [answer.failed ?? say("crashed", answer.crashed)]);
    return;
  }
  const address = URL.createObjectURL(new Blob([answer.data], { type: "application/octet-stream" }));
  element("a", { href: address, download: answer.name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
  if (kind === "plan") hasUnsavedAnswers = false;
}
