// Comfort only: every page works without this file.
"use strict";

// The left and right arrow keys step through the analyses.
function stepWithArrows(event) {
  const rel = { ArrowLeft: "prev", ArrowRight: "next" }[event.key];
  const held = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (!rel || held || event.target.closest("input, select, textarea, pre")) return;
  if (!document.querySelector("#actual:checked")) document.querySelector(`a[rel=${rel}]`)?.click();
}

function improveEditor(form) {
  const text = form.elements.text;
  const sheet = form.querySelector(".sheet");
  const gutter = form.querySelector(".gutter");
  const state = form.querySelector("#state");
  const unsaved = () => "unsaved" in form.dataset || text.value !== text.defaultValue;
  const placeKey = `place:${new URL(form.action).pathname}`;
  let saving = false;

  function refresh() {
    const count = text.value.split("\n").length;
    for (let line = gutter.childElementCount + 1; line <= count; line++) {
      gutter.appendChild(document.createElement("i")).id = `L${line}`;
    }
    for (let extra = gutter.childElementCount - count; extra > 0; extra--) gutter.lastChild.remove();
    text.rows = count + 3;
    state.classList.toggle("unsaved", unsaved());
    state.textContent = unsaved() ? "Unsaved changes" : "Ctrl-S saves";
  }

  function putCaret(offset) {
    text.setSelectionRange(offset, offset);
    text.focus({ preventScroll: true });
  }

  function goToLine() {
    const line = /^#L(\d+)$/.exec(location.hash)?.[1];
    if (!line) return;
    const before = text.value.split("\n").slice(0, line - 1);
    putCaret(before.reduce((sum, each) => sum + each.length + 1, 0));
  }

  // Saving loads the page anew; come back to the same place. Storage may be switched off.
  function rememberPlace() {
    const caret = document.activeElement === text ? text.selectionStart : null;
    try {
      sessionStorage.setItem(placeKey, JSON.stringify({ caret, top: sheet.scrollTop }));
    } catch {}
  }

  function recallPlace() {
    try {
      const place = JSON.parse(sessionStorage.getItem(placeKey));
      sessionStorage.removeItem(placeKey);
      if (!place) return;
      if (place.caret !== null) putCaret(place.caret);
      sheet.scrollTop = place.top;
    } catch {}
  }

  text.addEventListener("input", () => {
    saving = false;
    refresh();
  });
  form.addEventListener("submit", () => {
    saving = true;
    rememberPlace();
  });
  addEventListener("beforeunload", (event) => {
    if (unsaved() && !saving) event.preventDefault();
  });
  addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "s") {
      event.preventDefault();
      form.requestSubmit();
    }
  });
  addEventListener("hashchange", goToLine);
  addEventListener("load", () => setTimeout(goToLine));
  refresh();
  recallPlace();
}

const editor = document.getElementById("editor");
if (editor) improveEditor(editor);
else addEventListener("keydown", stepWithArrows);
for (const time of document.querySelectorAll("time")) {
  const style = { dateStyle: "medium", timeStyle: "short" };
  time.textContent = new Date(time.dateTime).toLocaleString(undefined, style);
}
