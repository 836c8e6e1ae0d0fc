// A calculator's form. Its state is the one owner of every field's text: an action makes a new
// state, the fields are drawn from it, and Python is asked for the answer to exactly that state.
//
// A page may hold several, the same one twice even:
//   <live-calculator embedded>  keeps nothing in storage, and leaves the address alone. With
//                               `data-bare` it has no built answer to show.
//   element.state               gets or sets the plain data that state.js describes.
//   element.driven = { torque: { text: "4400 lbf in", note: "From the shaft.", isExample: false } }
//                               fills fields from outside, and makes them read-only. `exact` may
//                               give more figures than are shown, and `problem` why there is no value.
//   "calculator-change"         bubbles when the reader changes the state; `detail` is the state.
//   "calculator-answer"         bubbles at each answer; `detail` is the view of live/server.py. Its figures
//                               and working are still to come: the form is `aria-busy` until then.
import { Answer, GREY_AFTER_MS } from "./answer.js";
import { dockAnswer } from "./dock.js";
import { make, ownIds, painted, saveFile, write } from "./dom.js";
import { Field } from "./field.js";
import { Memory, followHere } from "./memory.js";
import { ask, forget, loadingMessage } from "./python.js";
import { EXAMPLE, fitted, isTouched, typedIn, untyped } from "./state.js";
import { ACTIONS, PANELS } from "./tools.js";
import { Component, DECIMAL_MARK, setUnits, units } from "./units.js";

const WITHDRAW_AFTER_MS = 1500;
const SPEAK_AFTER_MS = 700;
const FOLDED_AFTER_MS = 500;
let instances = 0;

class LiveCalculator extends Component {
  panels = {};
  view = null; // Python's last reply
  #state = EXAMPLE;
  #driven = {};
  #carried = []; // fields filled by another calculator, until Python has read them
  #key = `calculator-${++instances}`;
  #turn = 0;
  #timers = [];
  #isAwaited = false;

  get state() {
    return this.#state;
  }

  set state(state) {
    this.#state = this.fields ? fitted(state, this.fields, this.spec) : state;
    if (this.fields) this.#update();
  }

  get driven() {
    return this.#driven;
  }

  set driven(driven) {
    this.#driven = driven;
    if (this.fields) this.#update();
  }

  setUp() {
    // A property that was set before the element came alive hides its setter.
    for (const name of ["state", "driven"].filter((name) => Object.hasOwn(this, name))) {
      const value = this[name];
      delete this[name];
      this[name] = value;
    }
    this.spec = JSON.parse(this.dataset.spec);
    this.form = this.querySelector("form");
    this.answer = new Answer(this.form);
    customElements.upgrade(this.form);
    this.fields = new Map([...this.querySelectorAll("[data-field]")].map((box) => [box.dataset.field, new Field(box)]));
    this.#state = fitted(this.#state, this.fields, this.spec);
    if (this.hasAttribute("embedded")) ownIds(this, this.#key);
    else this.memory = new Memory(this);
    this.answer.isAsBuilt = !this.hasAttribute("data-bare");
    this.addEventListener("submit", (event) => event.preventDefault());
    this.addEventListener("input", ({ target }) => {
      if (!this.fields.has(target.name)) return;
      if (this.view) this.#markTyping(true);
      this.change(typedIn(this.#state, target.name, [target.value, units()]));
    });
    this.addEventListener("click", (event) => this.#clicked(event));
    this.addEventListener("toggle", ({ target }) => target.open && target.matches(".working") && this.answer.owed.length && this.#calculate(), true);
  }

  arrived() {
    dockAnswer(this);
    this.listen(document, "python-progress", () => this.view || this.#showWaiting());
    this.listen(window, "scroll", () => this.#markTyping(false));
    if (!this.memory) return this.#update();
    for (const type of ["hashchange", "popstate"]) this.listen(window, type, () => this.memory.addressChanged());
    const early = this.view ? [] : [...this.fields.values()].map((field) => [field.name, field.earlyText]);
    this.memory.recall();
    for (const [name, text] of early) {
      if (text !== null) this.change(typedIn(this.#state, name, [text, "us"])); // the built labels are in inches
    }
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#turn++;
    if (this.form) this.#setAwaited(false);
    forget(`${this.#key} `);
  }

  unitsChanged() {
    this.#update();
  }

  /** Take a state that the reader has made. */
  change(state) {
    this.#state = state;
    this.#carried = [];
    if (state === EXAMPLE) this.#noteOnLink([]);
    this.report("");
    this.#update();
    this.#announce();
  }

  /** Name the sheet, which changes no answer. */
  retitle(title) {
    this.#state = { ...this.#state, title };
    this.#announce();
  }

  /** Take a state from a link or from storage. */
  open({ state, units: system, carriedFrom, problems = [] }) {
    this.#state = fitted(state, this.fields, this.spec);
    this.carriedFrom = carriedFrom;
    this.#carried = carriedFrom !== undefined ? Object.keys(this.#state.typed) : [];
    const strangers = Object.keys(state?.typed ?? {}).filter((name) => !this.fields.has(name)).slice(0, 5);
    const lost = strangers.map((name) => `The link names “${name.slice(0, 40)}”, which this calculator does not have.`);
    if (state?.solve && !this.#state.solve) lost.push("The link solves for something that this calculator does not have.");
    this.#noteOnLink([...problems, ...lost, ...(lost.length ? ["The rest is kept."] : [])]);
    for (const name of Object.keys(this.#state.typed)) {
      if (!this.#state.unconfirmed.includes(name)) this.fields.get(name).unfold();
    }
    if (system) setUnits(system, { remember: false });
    this.#update();
  }

  /** Ask Python about the form as it stands. */
  request(operation, extra = {}, urgent = true) {
    const { id, module, chapters } = this.spec;
    const { solve, ...state } = this.#inForce();
    const request = { operation, key: this.#key, id, module, chapters, ...state, units: units(), mark: DECIMAL_MARK };
    return ask(`${this.#key} ${operation}`, { ...request, solve: solve?.target ? solve : null, ...extra }, urgent);
  }

  /** Ask Python, and put any refusal or failure in the status line. */
  async attempt(operation, extra) {
    try {
      const reply = await this.request(operation, extra);
      if (reply?.refusal) this.report(reply.refusal);
      return reply?.refusal ? null : reply;
    } catch (failure) {
      this.report(failure.message);
      return null;
    }
  }

  report(words) {
    write(this.querySelector(".status"), words);
  }

  /** The address of the calculation as it stands now. An embedded form names its page in `data-home`. */
  async address() {
    const reply = await this.attempt("link");
    return reply && new URL((this.dataset.home ?? location.pathname) + reply.link, location.href).href;
  }

  /** While the reader types, the styles skip the working that is out of sight. Scrolling needs its true height. */
  #markTyping(isTyping) {
    this.closest("article")?.classList.toggle("typing", isTyping);
  }

  #announce() {
    this.memory?.changed();
    this.dispatchEvent(new CustomEvent("calculator-change", { bubbles: true, detail: this.#state }));
  }

  #noteOnLink(sentences) {
    write(this.querySelector(".link-note"), sentences.join(" "));
  }

  /** The reader's state, with the driven fields laid over it. */
  #inForce() {
    let state = this.#state;
    for (const [name, { text, exact, isExample }] of Object.entries(this.#driven)) {
      state = typedIn(state, name, [exact ?? text, units()]);
      if (isExample) state.unconfirmed.push(name);
    }
    return state;
  }

  #update() {
    this.#drawFields();
    this.#showPanel("solve", Boolean(this.#state.solve));
    for (const panel of Object.values(this.panels)) panel.changed?.();
    if (this.isConnected) this.#calculate();
  }

  #drawFields() {
    const state = this.#inForce();
    const unknown = state.solve?.target && state.solve.unknown;
    this.form.classList.toggle("begun", isTouched(state));
    for (const [name, field] of this.fields) {
      const text = name === unknown ? (this.view?.fields[name].solved ?? "") : (this.#driven[name]?.text ?? state.typed[name]?.[0] ?? field.example);
      field.put(text, name === unknown || name in this.#driven);
    }
  }

  async #calculate() {
    const turn = ++this.#turn;
    forget(`${this.#key} details`);
    const touched = isTouched(this.#inForce());
    const isAsBuilt = this.answer.isAsBuilt && !touched && units() === "us";
    if (!isAsBuilt || this.view) this.#setAwaited(true);
    if (!this.view) this.#showWaiting();
    await this.#inTurn(turn, async () => {
      const view = await this.request("calculate", { details: [] }, touched);
      if (!view || turn !== this.#turn) return;
      this.#show(view, isAsBuilt, touched);
      // The page has the details of its built answer, so those are made only to make the next quick.
      if (isAsBuilt) this.#askFor(this.answer.unfolded).catch(() => {});
      else if (!view.problem) await this.#fill(turn, this.answer.unfolded);
      if (turn !== this.#turn) return;
      this.form.dataset.state = "live";
      this.form.removeAttribute("aria-busy");
      // Printing unfolds the working, and cannot wait for it.
      const rest = () => this.#inTurn(turn, () => this.#fill(turn, this.answer.owed));
      if (!view.problem && this.answer.owed.length) this.#timers.push(setTimeout(rest, FOLDED_AFTER_MS));
    });
  }

  /** A failure is shown only if the form still stands as it did. */
  async #inTurn(turn, task) {
    try {
      await task();
    } catch (failure) {
      if (turn === this.#turn) this.#showFailure(failure);
    }
  }

  async #askFor(details) {
    const markup = await this.request("details", { details }, false);
    if (markup?.refusal) throw new Error(markup.refusal);
    return markup;
  }

  /** Making the details would slow the painting of the answer, so they wait for it. */
  async #fill(turn, details) {
    await painted();
    const markup = turn === this.#turn && (await this.#askFor(details));
    if (markup && turn === this.#turn) this.answer.fill(markup);
  }

  /** Without Python the only answer is the built one, and that is the example's alone. */
  #showBuiltOr(cause, remark) {
    if (this.answer.isAsBuilt && !isTouched(this.#inForce())) this.answer.restore(remark);
    else this.answer.withdraw(cause);
  }

  #showWaiting() {
    this.#showBuiltOr(loadingMessage(), "");
    this.report(this.form.classList.contains("unanswered") ? "" : loadingMessage());
  }

  #showFailure({ message, isLoading }) {
    this.#setAwaited(false);
    this.form.removeAttribute("aria-busy");
    this.report("");
    if (isLoading && !this.view) this.form.dataset.state = "failed";
    this.#showBuiltOr(message, `${message} This is the example's answer, as built into the page.`);
    write(this.querySelector(".spoken"), message);
  }

  #setAwaited(isAwaited) {
    if (isAwaited && this.#isAwaited) return;
    this.#isAwaited = isAwaited;
    this.#timers.splice(0).forEach(clearTimeout);
    if (!isAwaited) return this.form.classList.remove("stale");
    this.form.setAttribute("aria-busy", "true");
    if (!this.view) return;
    this.#timers.push(
      setTimeout(() => this.form.classList.add("stale"), GREY_AFTER_MS),
      setTimeout(() => this.answer.withdraw("Calculating…"), WITHDRAW_AFTER_MS),
    );
  }

  #show(view, isAsBuilt, touched) {
    if (this.#dropUntakeable(view)) return;
    if (!this.view) this.report("");
    this.view = view;
    this.#respell(view);
    for (const [name, field] of this.fields) {
      const shown = view.fields[name];
      const note = this.#driven[name]?.problem ?? (shown.invalid ? shown.note : (this.#driven[name]?.note ?? shown.note));
      const marks = { example: touched && view.examples.includes(name), missing: view.missing.includes(name), driven: name in this.#driven };
      field.example = shown.example;
      field.describe({ ...shown, note }, view.idle.includes(name), marks);
    }
    this.#drawFields();
    const problem = Object.values(this.#driven).find((each) => each.problem)?.problem ?? view.problem;
    if (problem) this.answer.withdraw(problem);
    else if (isAsBuilt) this.answer.restore();
    else this.answer.show(view);
    this.form.classList.toggle("mixed", touched && view.examples.length > 0);
    this.form.classList.toggle("asking", view.missing.length > 1);
    for (const link of this.querySelectorAll("[data-lead]")) link.hash = view.leads[link.dataset.lead] ?? link.dataset.lead;
    for (const panel of Object.values(this.panels)) panel.answered?.(view);
    this.#setAwaited(false);
    if (touched) this.#timers.push(setTimeout(() => this.#speak(view), SPEAK_AFTER_MS));
    this.dispatchEvent(new CustomEvent("calculator-answer", { bubbles: true, detail: view }));
  }

  /** A bare 92 that was typed as horsepower becomes 92 hp once the form is metric. */
  #respell({ fields, target }) {
    const spelt = (entry, text) => (text === null ? entry : [text, units()]);
    const { typed, solve } = this.#state;
    const entries = Object.entries(typed).map(([name, entry]) => [name, name in this.#driven ? entry : spelt(entry, fields[name].text)]);
    this.#state = { ...this.#state, typed: Object.fromEntries(entries) };
    if (solve?.target) this.#state.solve = { ...solve, target: spelt(solve.target, target.text) };
  }

  /** What another calculator sent and this one cannot take gives way to the example's value. */
  #dropUntakeable({ unread }) {
    const names = this.#carried.splice(0).filter((name) => unread.includes(name));
    if (!names.length) return false;
    const what = (name) => `${this.fields.get(name).label}: this calculator cannot take “${this.#state.typed[name][0].slice(0, 60)}”, so the example's value stands.`;
    this.#noteOnLink(names.map(what));
    this.#state = names.reduce(untyped, this.#state);
    this.#update();
    return true;
  }

  #speak({ problem, spoken, fields }) {
    const faults = Object.values(fields).filter((field) => field.invalid).map((field) => field.note);
    write(this.querySelector(".spoken"), faults.join(" ") || problem || spoken);
  }

  #showPanel(name, isOpen) {
    if (isOpen === name in this.panels) return;
    this.querySelector(`[data-panel=${name}]`).setAttribute("aria-expanded", isOpen);
    if (isOpen) {
      this.panels[name] = PANELS[name](this);
      this.querySelector(".status").before(make("div", { className: `panel ${name}` }, ...this.panels[name].parts));
    } else {
      this.querySelector(`.panel.${name}`).remove();
      delete this.panels[name];
    }
  }

  #togglePanel(name) {
    const isOpen = !(name in this.panels);
    if (name === "solve") this.change({ ...this.#state, solve: isOpen ? { ...this.spec.pair, target: null } : null });
    else this.#showPanel(name, isOpen);
    this.panels[name]?.opened?.();
  }

  async #download(index) {
    const file = await this.attempt("file", { index });
    if (file) saveFile(file.filename, file.text);
  }

  #clicked(event) {
    const { panel, action, download, goto } = event.target.closest("button")?.dataset ?? {};
    if (this.memory) followHere(event);
    if (panel) this.#togglePanel(panel);
    if (goto) this.fields.get(goto).focus();
    if (download) this.#download(Number(download));
    ACTIONS[action]?.(this, event);
  }
}

customElements.define("live-calculator", LiveCalculator);
