// Builds elements. A string is always put in as text, so nothing in a draft can become markup.
"use strict";

function byId(id) {
  return document.getElementById(id);
}

/** Children may be nested in lists. Those that are null, undefined, false or "" are left out. */
function fill(node, ...children) {
  const kept = children.flat(Infinity).filter((child) => child || child === 0);
  node.replaceChildren();
  for (const child of kept) node.append(child);
  return node;
}

/** element("p", { class: "note", onclick: listener }, "words"). An attribute that is false or null is left out. */
function element(name, attributes = {}, ...children) {
  const node = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) node.addEventListener(key.slice(2), value);
    else if (value === true) node.setAttribute(key, "");
    else if (value !== false && value !== null && value !== undefined) node.setAttribute(key, value);
  }
  return fill(node, children);
}

function button(words, onclick, attributes = {}) {
  return element("button", { type: "button", onclick, ...attributes }, words);
}

/** `choices` are pairs of a value and its words. */
function dropDown(choices, chosen, attributes) {
  const options = choices.map(([value, words]) => element("option", { value, selected: value === chosen }, words));
  return element("select", attributes, options);
}

function labelled(words, control) {
  return element("label", { class: "field" }, element("span", {}, words), control);
}

function count(number) {
  return element("span", { class: "count" }, number);
}

/** The words at a place, with those that are meant marked. */
function quotation(place) {
  const [before, meant, after] = place.quotation;
  if (!(before + meant + after).trim()) return null;
  return element("blockquote", { lang: "zh-CN" }, before, meant && element("mark", {}, meant), after);
}
