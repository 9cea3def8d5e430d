// Checks the pricing as it is typed, and applies the fixes to it.

import { Editor } from "./editor.js";
import { cancel, fill, inRegion, link, post } from "./server.js";

const PAUSE_MILLISECONDS = 400;
const MOST_RETRIES = 5;

const form = document.getElementById("check");
const area = form.elements.yaml;
const [result, summary, fixed, undo] = ["result", "summary", "fixed", "undo"].map((id) => document.getElementById(id));
const editor = new Editor(area, document.getElementById("at-caret"));

// The text before and after each fix.
const fixes = [];
let timer;

/** Typing never opens the token's dialog, which would take the next keys. */
function check({ mayAsk = false, retries = 0 } = {}) {
  clearTimeout(timer);
  if (!area.value.trim()) {
    cancel(result);
    show("");
    return;
  }
  inRegion(result, async (signal) => {
    try {
      const response = await post(form.action, "application/yaml", area.value, signal, { mayAsk });
      show(await response.text());
    } catch (error) {
      if (signal.aborted) return;
      if (error.status === 503 && retries < MOST_RETRIES) {
        summary.textContent = `${error.message} Trying again…`;
        timer = setTimeout(check, error.retrySeconds * 1000, { retries: retries + 1 });
        return;
      }
      editor.annotate([]);
      summary.textContent = error.status === 401 ? "Press Check to enter the token." : "Not checked.";
      throw error;
    }
  });
}

function show(html) {
  const choice = () => document.getElementById("only-differences") ?? {};
  const { checked } = choice();
  fill(result, html);
  choice().checked = checked;
  summary.textContent = result.querySelector("[data-summary]")?.dataset.summary ?? "";
  const notes = [...result.querySelectorAll("[data-severity]")].map((finding) => ({
    line: Number(finding.querySelector("[data-line]")?.dataset.line ?? 1),
    severity: finding.dataset.severity,
    message: finding.querySelector("[data-message]"),
  }));
  editor.annotate(notes);
}

function fix(unsafe) {
  if (!form.reportValidity()) return;
  inRegion(fixed, async (signal) => {
    const before = area.value;
    const response = await post(link(`/parts/fix?unsafe=${unsafe}`), "application/yaml", before, signal);
    const { text, report } = await response.json();
    if (text !== before) {
      fixes.push({ before, after: text });
      editor.replace(text);
    }
    fill(fixed, report);
    check();
  });
}

/** Only while the text is as the fix left it, or later typing would be lost with it. */
function lastFix() {
  return fixes.findLast(({ after }) => after === area.value);
}

area.addEventListener("input", () => {
  // Whatever is on its way is about another text.
  cancel(result);
  cancel(fixed);
  fill(fixed, "");
  undo.disabled = !lastFix();
  clearTimeout(timer);
  timer = setTimeout(check, PAUSE_MILLISECONDS);
});

area.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
  if (key === "Enter" && (ctrlKey || metaKey)) form.requestSubmit();
});

form.addEventListener("submit", (event) => {
  event.preventDefault();
  check({ mayAsk: true });
});

document.getElementById("fix").addEventListener("click", () => fix(false));
document.getElementById("fix-unsafe").addEventListener("click", () => fix(true));
undo.addEventListener("click", () => editor.replace(lastFix().before));

result.addEventListener("click", ({ target }) => {
  if (target.dataset.line) editor.selectLine(Number(target.dataset.line));
});

check();
