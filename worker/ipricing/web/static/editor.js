// Gives a text area line numbers, and notes beside its lines.

const MOST_MARKS = 1000;
const MOST_ROWS_OF_A_NOTE = 6;
const MOST_NOTES_AT_CARET = 5;
// A browser's own undo takes time quadratic in the lines inserted.
const MOST_LINES_INSERTED = 500;

export class Editor {
  #area;
  #frame;
  #marks;
  #atCaret;
  #lineCount = 0;
  #notes = new Map();

  /** `atCaret` shows in full the notes of the line that the caret is on. */
  constructor(area, atCaret) {
    this.#area = area;
    this.#atCaret = atCaret;
    this.#frame = area.parentElement;
    this.#marks = this.#frame.querySelector(".marks");
    area.addEventListener("input", () => this.#onEdit());
    area.addEventListener("scroll", () => this.#frame.style.setProperty("--scrolled", `${area.scrollTop}px`));
    for (const type of ["keyup", "click"]) area.addEventListener(type, () => this.#showAtCaret());
    this.#frame.addEventListener("click", (event) => this.#onClickBeside(event));
    this.#onEdit();
  }

  /** Each note has a `line`, a `severity` and a `message`, which is an element. */
  annotate(notes) {
    this.#notes = new Map();
    for (const note of notes) {
      // The end of the file may be reported as the line after its last.
      const line = Math.min(note.line, this.#lineCount);
      if (!this.#notes.has(line)) this.#notes.set(line, []);
      this.#notes.get(line).push(note);
    }
    const lines = [...this.#notes.keys()].slice(0, MOST_MARKS).sort((a, b) => a - b);
    this.#marks.replaceChildren(...lines.map((line, n) => this.#mark(line, lines[n + 1] ?? Infinity)));
    this.#marks.classList.remove("stale");
    this.#showAtCaret();
  }

  selectLine(number) {
    this.#select(number);
    this.#area.scrollTop = number * this.#lineHeight() - this.#area.clientHeight / 2;
    this.#area.scrollIntoView({ block: "nearest" });
  }

  /** As one edit, which Ctrl+Z takes back unless it is very large. */
  replace(text) {
    const area = this.#area;
    const { value: old, scrollTop } = area;
    const shortest = Math.min(old.length, text.length);
    let same = 0;
    while (same < shortest && old[same] === text[same]) same++;
    // Whole lines, so that no character is cut in two.
    const start = old.slice(0, same).lastIndexOf("\n") + 1;
    same = 0;
    while (same < shortest - start && old.at(-1 - same) === text.at(-1 - same)) same++;
    while (same && old.at(-same) !== "\n") same--;
    const middle = text.slice(start, text.length - same);

    area.focus({ preventScroll: true });
    area.setSelectionRange(start, old.length - same);
    if (middle.split("\n").length <= MOST_LINES_INSERTED) document.execCommand("insertText", false, middle);
    if (area.value !== text) {
      area.value = text;
      area.dispatchEvent(new Event("input"));
    }
    area.scrollTop = scrollTop;
  }

  #onEdit() {
    const count = this.#area.value.split("\n").length;
    if (count !== this.#lineCount) {
      this.#lineCount = count;
      this.#frame.querySelector("pre").textContent = Array.from({ length: count }, (_, n) => n + 1).join("\n");
      this.#frame.style.setProperty("--digits", Math.max(2, String(count).length));
      // They would now be beside the wrong lines.
      this.annotate([]);
    }
    this.#marks.classList.add("stale");
  }

  #onClickBeside({ target, clientY }) {
    const marked = target.closest("[data-at]");
    if (marked) {
      this.#select(Number(marked.dataset.at));
    } else if (target.closest(".gutter")) {
      const line = Math.ceil((clientY - this.#marks.getBoundingClientRect().top) / this.#lineHeight());
      this.#select(Math.max(1, Math.min(line, this.#lineCount)));
    }
  }

  #mark(line, nextLine) {
    const notes = this.#notes.get(line);
    const mark = document.createElement("div");
    mark.className = notes.some(({ severity }) => severity === "error") ? "error" : "warning";
    mark.dataset.at = line;
    mark.style.setProperty("--at", line);
    mark.style.setProperty("--room", Math.min(nextLine - line, MOST_ROWS_OF_A_NOTE));
    const text = mark.appendChild(document.createElement("p"));
    if (notes.length > 1) text.append(`(${notes.length}) `);
    for (const { message } of notes.slice(0, MOST_ROWS_OF_A_NOTE)) text.append(...message.cloneNode(true).childNodes, " ");
    text.title = text.textContent;
    return mark;
  }

  #showAtCaret() {
    const line = this.#area.value.slice(0, this.#area.selectionStart).split("\n").length;
    const notes = (this.#notes.get(line) ?? []).slice(0, MOST_NOTES_AT_CARET);
    const notices = notes.map(({ severity, message }) => {
      const notice = document.createElement("p");
      notice.className = `notice ${severity}`;
      notice.append(`Line ${line}, ${severity}: `, ...message.cloneNode(true).childNodes);
      return notice;
    });
    this.#atCaret.replaceChildren(...notices);
  }

  #select(number) {
    const lines = this.#area.value.split("\n");
    const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
    this.#area.setSelectionRange(start, start + (lines[number - 1] ?? "").length);
    this.#area.focus({ preventScroll: true });
    this.#showAtCaret();
  }

  #lineHeight() {
    return parseFloat(getComputedStyle(this.#area).lineHeight);
  }
}
