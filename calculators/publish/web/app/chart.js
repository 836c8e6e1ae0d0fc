// A Plotly chart. Plotly is fetched when the first one comes into view, or else once the page is
// at rest: printing cannot wait for a download, and must show the charts that were never scrolled to.
import { isAnswering, make } from "./dom.js";
import { Component, units } from "./units.js";

const COLOURS = {
  light: ["#a63a1e", "#1f5f8b", "#4d6b2f", "#96690a", "#6b4a8a", "#26221c", "#2b7f7a", "#8a8274"],
  dark: ["#f0906f", "#7fb8e0", "#a5c47c", "#e3b84f", "#bfa0dc", "#e8e1d3", "#6fcac4", "#a39b8b"],
};
const PRINTED_WIDTH = 640; // pixels, within the margins of A4
const REST_MS = 1000;
const PAUSE_MS = 200; // about the time between keys
let loading;

function loadPlotly() {
  return (loading ??= new Promise((resolve, reject) => {
    const src = new URL("lib:plotly.js", import.meta.url);
    document.body.append(make("script", { src, onload: resolve, onerror: reject }));
  }).then(keepStyles, (error) => {
    loading = null;
    throw error;
  }));
}

// The theme clears unknown tags from the head at each change of page, Plotly's styles among them.
function keepStyles() {
  const kept = new CSSStyleSheet();
  for (const rule of document.getElementById("plotly.js-style-global")?.sheet.cssRules ?? []) {
    kept.insertRule(rule.cssText, kept.cssRules.length);
  }
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, kept];
}

class PlotlyChart extends Component {
  arrived() {
    const watcher = new IntersectionObserver((entries) => {
      this.inView = entries.at(-1).isIntersecting || Boolean(this.closest(".sheet"));
      if (this.inView && this.stale) this.draw();
    }, { rootMargin: "100px" });
    const resizing = new ResizeObserver(() => this.drawnWidth !== this.clientWidth && this.invalidate());
    const theming = new MutationObserver(() => this.invalidate());
    watcher.observe(this);
    resizing.observe(this);
    theming.observe(document.body, { attributeFilter: ["data-md-color-scheme"] });
    const resting = setInterval(() => {
      if (document.querySelector("form[data-state=waiting], form[aria-busy]")) return;
      clearInterval(resting);
      loadPlotly().catch(() => {}); // `draw` says so, if the chart is ever wanted
    }, REST_MS);
    this.listen(window, "beforeprint", () => window.Plotly && this.plot(true));
    this.listen(window, "afterprint", () => this.invalidate());
    this.leaving.signal.onabort = () => {
      clearInterval(resting);
      for (const observer of [watcher, resizing, theming]) observer.disconnect();
      window.Plotly?.purge(this);
    };
    this.stale = true;
  }

  unitsChanged() {
    this.invalidate();
  }

  takeOver(other) {
    delete this.dataset.us;
    delete this.dataset.si;
    Object.assign(this.dataset, other.dataset);
    this.ariaLabel = other.ariaLabel;
    this.greying ??= setTimeout(() => this.classList.add("outdated"), PAUSE_MS);
    this.invalidate();
  }

  /** Redraw once the typing pauses: the answer and the working come first. */
  invalidate() {
    this.stale = true;
    clearTimeout(this.timer);
    if (this.inView) this.timer = setTimeout(() => this.draw(), PAUSE_MS);
  }

  async draw() {
    try {
      await loadPlotly();
    } catch {
      this.textContent = "The chart could not be loaded.";
      return;
    }
    if (isAnswering()) this.invalidate();
    else this.plot(false);
  }

  plot(isForPaper) {
    if (!this.isConnected || !this.clientWidth) return;
    if (!this.firstElementChild) this.textContent = "";
    this.stale = false;
    this.greying = clearTimeout(this.greying);
    this.classList.remove("outdated");
    this.drawnWidth = this.clientWidth;
    const { data, layout } = JSON.parse(this.dataset[units()] ?? this.dataset.us ?? this.dataset.si);
    const dark = document.body.dataset.mdColorScheme === "slate" && !this.closest(".sheet") && !isForPaper;
    this.classList.toggle("for-paper", isForPaper);
    const style = getComputedStyle(this);
    const grid = style.getPropertyValue("--rule");
    const axis = { gridcolor: grid, zerolinecolor: style.color, linecolor: style.color, automargin: true, exponentformat: "power", minexponent: 6, title: { standoff: 8 } };
    const template = {
      layout: {
        xaxis: axis,
        yaxis: axis,
        colorway: COLOURS[dark ? "dark" : "light"],
        font: { family: style.fontFamily, size: 12, color: style.color },
        separators: ".\u202f",
        paper_bgcolor: "transparent",
        plot_bgcolor: "transparent",
        margin: { l: 10, r: 16, t: 16, b: 10 },
        legend: { orientation: "h", x: 0, y: 1.02, yanchor: "bottom" },
        dragmode: false,
      },
    };
    const size = { width: Math.min(this.clientWidth, isForPaper ? PRINTED_WIDTH : Infinity), height: this.clientHeight };
    Plotly.react(this, data, { ...layout, ...size, template }, { displayModeBar: false });
  }
}

customElements.define("plotly-chart", PlotlyChart);
