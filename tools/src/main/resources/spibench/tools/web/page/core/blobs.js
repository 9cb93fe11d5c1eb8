/** Keeps the last few files in the browser, so that a reload does not lose them. Without storage, nothing is kept. */

const MOST_KEPT = 6;
const STORE = "blobs";

const done = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function inStore(work) {
  try {
    const opening = indexedDB.open("spibench");
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { autoIncrement: true });
    const database = await done(opening);
    const transaction = database.transaction(STORE, "readwrite");
    const committed = new Promise((resolve) => {
      transaction.oncomplete = () => resolve(true);
      transaction.onabort = () => resolve(false);
    });
    const result = await work(transaction.objectStore(STORE));
    database.close();
    return (await committed) ? result : null;
  } catch {
    return null;
  }
}

/** Gives the key under which the blob is kept, or null. */
export const keepBlob = (blob) =>
  inStore(async (store) => {
    const key = await done(store.add(blob));
    for (const old of (await done(store.getAllKeys())).slice(0, -MOST_KEPT)) store.delete(old);
    return key;
  });

export const keptBlob = (key) => inStore((store) => done(store.get(key)));

export const dropBlob = (key) => inStore((store) => done(store.delete(key)));
