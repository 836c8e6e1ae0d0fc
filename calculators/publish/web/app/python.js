// The page's line to the worker: one request at a time, the newest first in its kind.
import { discard } from "./snapshot.js";

export const TIME_LIMIT_SECONDS = 10;
const SILENCE_SECONDS = 90; // a download that makes no progress for this long has broken off

const MESSAGES = {
  network: "Python could not be loaded. Check the connection, or reload the page.",
  missing: "Python could not be loaded, because the site lacks one of its files. It may have been updated: reload the page.",
  unsupported: "Python cannot run in this browser, because its WebAssembly is switched off or too old.",
  memory: "Python has run out of memory. Close other tabs, or reload the page.",
  start: "Python could not be started, through a fault in the handbook or the browser. Reload the page, or try another browser.",
  fault: "The calculator has a fault and gives no answer for these inputs.",
  runaway: "The calculation was stopped after SECONDS seconds. Try simpler inputs.",
};

/** `isLoading` tells that Python failed before it came to the calculation. */
export class PythonFailure extends Error {
  constructor(kind, isLoading = false) {
    super(MESSAGES[kind === "fault" && isLoading ? "start" : kind].replace("SECONDS", timeLimit()));
    Object.assign(this, { kind, isLoading });
  }
}

const waiting = new Map();
let worker, current, watchdog;
let fraction = 0;
const timeLimit = () => current?.request.seconds ?? TIME_LIMIT_SECONDS; // a request may ask for longer

/** How far Python has come. The document's event `python-progress` tells of each change. */
export const loadingMessage = () => (fraction > 0 && fraction < 1 ? `Loading Python: ${Math.round(100 * fraction)}%` : "Starting Python…");

function watch(seconds, ...failure) {
  clearTimeout(watchdog);
  watchdog = setTimeout(() => {
    fail(...failure);
    discard(); // a Python that hangs must not be restored again
  }, seconds * 1000);
}

function progressed(percent) {
  fraction = percent / 100;
  if (current) watch(SILENCE_SECONDS, "network", true);
  document.dispatchEvent(new CustomEvent("python-progress", { detail: { fraction, message: loadingMessage() } }));
}

function connect() {
  worker = window.earlyWorker ?? new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  window.earlyWorker = null;
  worker.onerror = (event) => {
    event.preventDefault();
    // A script that could not be fetched gives a bare event; one that could not run says why.
    fail(/^(?!.*(fetch|import|load))./i.test(event.message ?? "") ? "fault" : "network", true, event.message);
  };
  worker.onmessage = ({ data }) => {
    if ("percent" in data) progressed(data.percent);
    else if (data.running) watch(timeLimit(), "runaway");
    else if (data.reply) settle((job) => job.resolve(data.reply));
    else fail(data.failure, data.isLoading, data.detail);
  };
}

function fail(kind, isLoading, detail) {
  if (detail) console.error(detail);
  worker?.terminate();
  worker = null;
  fraction = 0;
  if (isLoading) {
    for (const job of waiting.values()) job.reject(new PythonFailure(kind, true));
    waiting.clear();
  }
  settle((job) => job?.reject(new PythonFailure(kind, isLoading)));
}

function settle(finish) {
  clearTimeout(watchdog);
  finish(current);
  current = null;
  next();
}

function next() {
  if (current || !waiting.size) return;
  const jobs = [...waiting.values()];
  current = jobs.find((job) => job.urgent) ?? jobs[0];
  waiting.delete(current.key);
  if (!window.WebAssembly || !window.Worker) return fail("unsupported", true);
  if (!worker) connect();
  watch(SILENCE_SECONDS, "network", true);
  worker.postMessage(current.request);
}

/** Resolves to the reply, or to null if a newer request with the same key took its place. */
export function ask(key, request, urgent = true) {
  return new Promise((resolve, reject) => {
    waiting.get(key)?.resolve(null);
    waiting.set(key, { key, request, urgent, resolve, reject });
    next();
  });
}

/** Drop the requests whose keys begin so, since nobody now waits for them. */
export function forget(prefix) {
  if (current?.key.startsWith(prefix)) current.resolve(null);
  for (const [key, job] of waiting) {
    if (key.startsWith(prefix)) {
      waiting.delete(key);
      job.resolve(null);
    }
  }
}
