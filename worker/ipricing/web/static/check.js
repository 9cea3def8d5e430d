// Checks the pasted pricing, and leads from a finding to its line.

import { fill, inRegion, post } from "./server.js";

const form = document.getElementById("check");
const editor = form.elements.yaml;
const result = document.getElementById("result");

function selectLine(number) {
  const lines = editor.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  editor.focus();
  editor.setSelectionRange(start, start + (lines[number - 1] ?? "").length);
  const lineHeight = parseFloat(getComputedStyle(editor).lineHeight);
  editor.scrollTop = number * lineHeight - editor.clientHeight / 2;
  editor.scrollIntoView({ block: "nearest" });
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  inRegion(result, async (signal) => {
    const response = await post(form.action, "application/yaml", editor.value, signal);
    fill(result, await response.text());
  });
});

editor.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
  if (key === "Enter" && (ctrlKey || metaKey)) form.requestSubmit();
});

result.addEventListener("click", ({ target }) => {
  if (target.dataset.line) selectLine(Number(target.dataset.line));
});
