// Everything is a custom element, so it comes alive on each page that the theme swaps in.
import "./offline.js";
import "./leaving.js";
import "./rows.js";
import "./drawing.js";
import "./chart.js";
import "./table.js";
import "./calculator.js";

// Few pages hold a job, so its code waits for the first that does.
customElements.define("job-loader", class extends HTMLElement {
  connectedCallback() {
    import("./job.js");
  }
});
