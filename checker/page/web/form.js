// The form for what no draft holds. Python says which fields there are, from the keys of a plan file.
"use strict";

/** Each has the field's `name`, its `node`, and `read`, which gives its value. */
let formFields = [];
/** The values that Python last gave, in JSON. While they stay the same, what the user is typing is kept. */
let acceptedValues = null;

function control(field, value, attributes = {}) {
  const common = { name: field.name, required: field.required, ...attributes };
  const text = String(value ?? "");
  if (field.kind === "choice") return dropDown([["", say("notStated")], ...field.choices], text, common);
  return element("input", { ...common, type: field.kind, value: text, spellcheck: "false" });
}

function singleField(field, value) {
  const input = control(field, value, { id: `field-${field.name}` });
  return { name: field.name, node: labelled(field.title, input), read: () => input.value.trim() };
}

/** A list that is left blank is unknown. Only the tick says that there are none. */
function listField(field, value) {
  const rows = element("div", { class: "rows" });
  const none = element("input", { type: "checkbox", name: field.name, checked: value?.length === 0 });
  const noneLabel = element("label", {}, none, say("confirmNone"));
  const add = button(say("addRow"), () => addRow({}).querySelector("[name]").focus(), { class: "link" });

  function addRow(values) {
    const cells = field.columns.map((column) => labelled(column.title, control(column, values[column.name])));
    const row = element("div", { class: "row" }, cells, button("×", remove, { "aria-label": say("removeRow") }));
    function remove() {
      row.remove();
      noneLabel.hidden = rows.children.length > 0;
      add.focus();
    }
    rows.append(row);
    none.checked = false;
    noneLabel.hidden = true;
    return row;
  }

  function read() {
    if (!rows.children.length) return none.checked ? [] : null;
    return [...rows.children].map((row) => {
      const filled = [...row.querySelectorAll("[name]")].filter((input) => input.value);
      return Object.fromEntries(filled.map((input) => [input.name, input.value]));
    });
  }

  for (const values of value ?? []) addRow(values);
  const footer = element("p", {}, add, noneLabel);
  const node = element("fieldset", { id: `field-${field.name}` }, element("legend", {}, field.title), rows, footer);
  return { name: field.name, node, read };
}

function typedValues() {
  return Object.fromEntries(formFields.map(({ name, read }) => [name, read()]));
}

function forgetForm() {
  formFields = [];
  acceptedValues = null;
}

function waiverList(waivers) {
  if (!waivers.length) return null;
  const items = waivers.map((waiver) =>
    element(
      "li",
      { class: "waived" },
      element("p", {}, waiver.reason),
      element("span", { class: "place" }, [waiver.rule, waiver.subject, waiver.expires].filter(Boolean).join(" · ")),
      button(say("withdrawWaiver"), () => withdrawWaiver(waiver), { class: "link" }),
    ),
  );
  return [element("h2", {}, say("waivers")), element("ul", { class: "entries" }, items)];
}

function drawForm(view) {
  const given = Object.fromEntries(view.form.map(({ name, value }) => [name, value]));
  const values = JSON.stringify(given) === acceptedValues ? typedValues() : given;
  acceptedValues = JSON.stringify(given);
  formFields = view.form.map((field) => (field.kind === "list" ? listField : singleField)(field, values[field.name]));

  const refusal = element("p", { class: "refusal", role: "alert" });
  const form = fill(
    byId("answers"),
    element("h2", {}, say("formTitle")),
    element("p", { class: "about" }, say("formAbout")),
    element("div", { class: "fields" }, formFields.map(({ node }) => node)),
    element("div", { class: "submit" }, refusal, element("button", { id: "check-again", class: "primary" }, say("checkAgain"))),
    waiverList(view.waivers),
  );
  form.onsubmit = async (event) => {
    event.preventDefault();
    const refused = await changeAnswers({ action: "fill-in", values: typedValues() });
    fill(refusal, refused?.join(" "));
  };
}
