// Python's memory as this browser had it on an earlier visit, which spares the next its imports.
// It holds indices that differ from engine to engine, so it is never shipped or shared.
const SITE = new URL("../../", import.meta.url).href;
const MAKER = `${import.meta.url} ${navigator.userAgent}`;
const PATIENCE_MS = 1000;

/** Storage may be blocked, full or stuck. Python then starts without it. */
function inStore(mode, act) {
  return new Promise((resolve) => {
    setTimeout(resolve, PATIENCE_MS);
    const opening = indexedDB.open("handbook-python");
    opening.onupgradeneeded = () => opening.result.createObjectStore("snapshots");
    opening.onerror = (event) => resolve(event.preventDefault());
    opening.onsuccess = () => resolve(transact(opening.result, mode, act));
  }).catch(() => {});
}

function transact(database, mode, act) {
  return new Promise((resolve) => {
    const transaction = database.transaction("snapshots", mode);
    const request = act(transaction.objectStore("snapshots"));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => resolve();
    // Hurried so, a read from disk would be complete before its large result had come.
    if (mode === "readwrite") transaction.commit();
    database.close();
  });
}

export async function recall() {
  const snapshot = await inStore("readonly", (store) => store.get(SITE));
  return snapshot?.maker === MAKER ? snapshot : null;
}

export const keep = (snapshot) => inStore("readwrite", (store) => store.put({ ...snapshot, maker: MAKER }, SITE));
export const discard = () => inStore("readwrite", (store) => store.delete(SITE));
