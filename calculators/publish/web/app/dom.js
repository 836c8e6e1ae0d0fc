// Small helpers. `make` takes text, never markup, so what a reader types stays text.
export function make(name, properties = {}, ...children) {
  const element = Object.assign(document.createElement(name), properties);
  element.append(...children);
  return element;
}

export const labelled = (text, control) => make("label", {}, text, control);

export function menu(options) {
  return make("select", {}, ...Object.entries(options).map(([value, text]) => make("option", { value }, text)));
}

/** Leave in a menu only the options that pass the test, and the one that is chosen. */
export function offerOnly(select, isOffered) {
  for (const option of select.options) option.hidden = option.disabled = !option.selected && !isOffered(option.value);
}

/** Set an element's text, and spare the page a new layout if it is the same. */
export function write(element, words) {
  if (element.textContent !== words) element.textContent = words;
}

/** Resolves once what has been changed is on the screen. A hidden tab paints nothing, so it does not wait long. */
export function painted() {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 100);
  });
}

/** Whether a keystroke is being answered, to which charts and moving drawings give way. */
export const isAnswering = () => [...document.forms].some((form) => form.matches("[data-state=live][aria-busy]"));

/** Rename a form's ids, so that its labels do not lead to a twin on the same page. */
export function ownIds(element, suffix) {
  element.id += `-${suffix}`;
  for (const attribute of ["id", "for", "aria-describedby"]) {
    for (const each of element.querySelectorAll(`.inputs [${attribute}]`)) each.setAttribute(attribute, `${each.getAttribute(attribute)}-${suffix}`);
  }
}

export function button(text, onclick) {
  return make("button", { type: "button", onclick }, text);
}

export function saveFile(name, data, type = "text/plain") {
  // Without a byte-order mark, Excel reads a UTF-8 CSV file as Windows-1252.
  const content = name.endsWith(".csv") && typeof data === "string" ? ["\ufeff", data] : [data];
  const href = URL.createObjectURL(new Blob(content, { type }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** Replace only those children whose markup, made by our Python, has changed. */
export function patch(container, before, after) {
  const old = [...container.children];
  for (const [index, html] of after.entries()) {
    if (!old[index]) container.insertAdjacentHTML("beforeend", html);
    else if (html !== before?.[index] && !reword(old[index], before?.[index], html)) replace(old[index], html);
  }
  for (const element of old.slice(after.length)) element.remove();
}

/** Give an element new markup, made by our Python, in place of `before`. */
export function refill(element, before, after) {
  if (after !== before && !reword(element, before, after)) element.innerHTML = after;
}

const STYLE = / style="([^"&]*)"/g;

/** Where only text and inline styles differ, change those and spare the parsing and styling. False if more differs. */
function reword(element, before, after) {
  if (!before) return false;
  const [old, next] = [before, after].map((html) => html.split(/(<[^>]*>)/).filter(Boolean));
  if (old.length !== next.length) return false;
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const changes = [];
  let styled, place = 0;
  for (const [index, piece] of old.entries()) {
    const [wanted, node] = [next[index], piece.startsWith("<") ? null : walker.nextNode()];
    if (!node && piece.includes(' style="')) place++;
    if (piece === wanted) continue;
    if (node) {
      if (node.data !== piece || /[<&]/.test(wanted)) return false;
      changes.push(() => (node.data = wanted));
    } else {
      const [was, now] = [piece, wanted].map((tag) => tag.split(STYLE));
      const target = (styled ??= element.querySelectorAll("[style]"))[place - 1];
      if (was[0] !== now[0] || was[2] !== now[2] || !target || target.getAttribute("style") !== was[1]) return false;
      changes.push(() => target.setAttribute("style", now[1]));
    }
  }
  if (walker.nextNode()) return false; // a script has added text of its own
  for (const change of changes) change();
  return true;
}

function replace(element, html) {
  const next = make("template", { innerHTML: html }).content.firstElementChild;
  const chart = element.querySelector("plotly-chart");
  const nextChart = next.querySelector("plotly-chart");
  const answer = element.querySelector("output");
  const nextAnswer = next.querySelector("output");
  // Charts and outputs keep their elements: a chart would blink, and a script may hold an output.
  if (chart && nextChart) {
    chart.takeOver(nextChart);
    element.querySelector("figcaption").replaceWith(next.querySelector("figcaption"));
    return;
  }
  // A line of working that is out of sight is not laid out, and only its element knows its height.
  if (element.matches(".steps > li") && element.className === next.className) return element.replaceChildren(...next.childNodes);
  if (answer && answer.name === nextAnswer?.name) {
    answer.textContent = nextAnswer.textContent;
    nextAnswer.replaceWith(answer);
  }
  element.replaceWith(next);
  next.carryOn?.(element);
}
