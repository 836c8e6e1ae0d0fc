// Python's thread. It starts Python, fetches chapters as they are asked for, and answers.
import { fetchArchive, lost, start } from "./runtime.js";
import { discard } from "./snapshot.js";
import { typeset } from "./tex.js";

const UPLOAD = "/tmp/upload";

// Python cannot start without its WebAssembly, so that has the line first. The rest comes as it starts.
let freeLine, percent;
const lineIsFree = new Promise((resolve) => (freeLine = resolve));
const later = (name) => lineIsFree.then(() => fetchArchive(`python/${name}.bin`));

function onProgress(fraction) {
  if (fraction > 0.95) freeLine();
  if (percent !== (percent = Math.floor(100 * fraction))) postMessage({ percent });
}

const core = later("core");
const python = Promise.all([start(core, onProgress), core, lineIsFree.then(() => import("lib:katex.js").catch(lost))]);
python.catch(() => {}); // each request reports the failure
const installed = {};

async function install(chapter) {
  const [[ready], archive] = await Promise.all([python, later(chapter)]);
  ready.install(archive);
}

async function report(error, isLoading) {
  const isMemory = /MemoryError|out of memory|allocat|WebAssembly\.Memory|\bOOM\b/i.test(error);
  const kind = isMemory ? "memory" : (error.kind ?? "fault");
  if (kind === "fault") await discard(); // in case the kept memory is to blame
  postMessage({ failure: kind, isLoading, detail: String(error) });
}

function answer({ disk, server, remember }, { upload, ...request }) {
  if (request.operation === "start") return postMessage({ reply: {} });
  if (upload) disk.writeFile(UPLOAD, upload);
  const reply = JSON.parse(server.respond(JSON.stringify(request)));
  reply.working &&= reply.working.map((html) => typeset(html, katex));
  reply.sheet &&= typeset(reply.sheet, katex);
  postMessage({ reply });
  remember();
}

onmessage = async ({ data: { chapters, ...request } }) => {
  let ready;
  try {
    [[ready]] = await Promise.all([python, ...chapters.map((name) => (installed[name] ??= install(name)))]);
  } catch (error) {
    return request.operation && report(error, true);
  }
  if (!request.operation) return; // early.js only names the chapters
  postMessage({ running: true });
  try {
    answer(ready, request);
  } catch (error) {
    report(error, false);
  }
};
