// What is asked or told in a dialog: a waiver, a refusal, starting again, and the licences.
"use strict";

function openDialog(title, ...content) {
  const dialog = fill(byId("dialog"), element("h2", { id: "dialog-title" }, title), content);
  dialog.onclose = () => dialog.open || fill(dialog); // It may quote the draft.
  if (!dialog.open) dialog.showModal();
}

function closeDialog() {
  byId("dialog").close();
}

function actions(...buttons) {
  return element("p", { class: "actions" }, buttons);
}

function showMessages(title, messages) {
  openDialog(title, messages.map((message) => element("p", {}, message)), actions(button(say("close"), closeDialog)));
}

function showLicences() {
  const text = element("pre", { tabindex: 0, lang: "en" }, embeddedText("licences"));
  openDialog(say("licences"), text, actions(button(say("close"), closeDialog)));
}

function askToClear() {
  function clear() {
    closeDialog();
    hasUnsavedAnswers = false;
    change({ action: "clear" });
  }
  const confirm = button(say("clear"), clear, { id: "confirm-clear", class: "primary" });
  openDialog(say("clear"), element("p", {}, say("clearQuestion")), actions(button(say("cancel"), closeDialog), confirm));
}

function askForWaiver(finding) {
  const { rule, subject } = finding;
  const reason = element("textarea", { id: "waiver-reason", rows: 3, required: true, spellcheck: "false" });
  const expires = element("input", { type: "date" });
  const refusal = element("p", { class: "refusal", role: "alert" });
  const others = findings.filter((other) => other !== finding && other.rule === rule && other.subject === subject);
  async function onsubmit(event) {
    event.preventDefault();
    const refused = await changeAnswers({ action: "waive", rule, subject, reason: reason.value, expires: expires.value });
    if (refused) {
      fill(refusal, refused.join(" "));
      return;
    }
    closeDialog();
    const index = findings.findIndex((other) => other.rule === rule && other.subject === subject);
    if (index >= 0) selectFinding(index);
  }
  const form = element(
    "form",
    { onsubmit, autocomplete: "off" },
    element("p", { class: `subject ${finding.standing}` }, badge(finding), " ", finding.message),
    others.length > 0 && element("p", {}, say("waiveAlso", others.length)),
    labelled(say("reason"), reason),
    labelled(say("expires"), expires),
    element("p", { class: "about" }, say("waiveAbout")),
    refusal,
    actions(button(say("cancel"), closeDialog), element("button", { class: "primary" }, say("waiveConfirm"))),
  );
  openDialog(say("waiveTitle"), form);
}

function withdrawWaiver({ rule, subject }) {
  changeAnswers({ action: "withdraw-waiver", rule, subject });
}
