// What a form shows of its answer: the parts that Python has marked up, or why there are none.
import { patch, write } from "./dom.js";

export const GREY_AFTER_MS = 250; // what is quickly replaced must not flicker
const DETAILS = ["figures", "working"]; // these are slow to make, and follow the answer

const isFolded = (part) => part.closest("details:not([open])");

export class Answer {
  isAsBuilt = true;
  #shown = {}; // the markup that each part was last given
  #withdrawn = new Map(); // each output's text, while it is off show
  #owed = new Map(); // each part that is still an earlier answer's, and the timer that greys it

  constructor(form) {
    this.form = form;
    this.parts = [...form.querySelectorAll("[data-part]")];
    this.problem = form.querySelector(".problem");
  }

  /** The names of the details that are not folded away. */
  get unfolded() {
    return this.parts.filter((part) => DETAILS.includes(part.dataset.part) && !isFolded(part)).map((part) => part.dataset.part);
  }

  /** The names of the parts that are not yet the present answer's. */
  get owed() {
    return [...this.#owed.keys()].map((part) => part.dataset.part);
  }

  show(view) {
    const wasOutOfDate = this.form.matches(".unanswered, .stale");
    this.restore();
    this.isAsBuilt = false;
    this.fill(view);
    for (const part of this.parts.filter((part) => !view[part.dataset.part])) {
      const grey = () => part.classList.add("awaited");
      if (wasOutOfDate || isFolded(part)) grey();
      if (!this.#owed.has(part)) this.#owed.set(part, setTimeout(grey, GREY_AFTER_MS));
    }
  }

  /** `markup` holds a list for each part that is to be brought up to date. */
  fill(markup) {
    for (const part of this.parts) {
      const name = part.dataset.part;
      if (!markup[name]) continue;
      clearTimeout(this.#owed.get(part));
      if (this.#owed.delete(part)) part.classList.toggle("awaited", false);
      patch(part, this.#shown[name], markup[name]);
      this.#shown[name] = markup[name];
    }
  }

  /** Take the answer off show, and say why in its place. */
  withdraw(cause) {
    write(this.problem, cause);
    if (this.form.classList.contains("unanswered")) return;
    this.form.classList.add("unanswered");
    for (const output of this.form.querySelectorAll("output")) {
      this.#withdrawn.set(output, output.textContent);
      output.textContent = "—";
    }
  }

  /** Put back what was withdrawn, with any remark beside it. */
  restore(remark = "") {
    write(this.problem, remark);
    this.form.classList.remove("unanswered");
    for (const [output, text] of this.#withdrawn) output.textContent = text;
    this.#withdrawn.clear();
  }

  textOf(name) {
    const text = this.form.querySelector(`output[name="${name}"]`).textContent;
    return text === "—" ? "" : text;
  }
}
