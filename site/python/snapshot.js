// Python's memory as it is after starting, kept in the browser so that a later visit can skip the
// start. It is taken before any input arrives, and the page works the same without it.
// `interpreter` is always the address of interpreter.js, which changes with any Python file.

// By then the first answer is on the screen.
const STORING_DELAY_MS = 1500;
const CHECKSUM = "x-sha-256";

/** @param {string} interpreter */
function placeOf(interpreter) {
  // The memory records what the browser could do when it was made, so another version makes anew.
  const browser = encodeURIComponent(navigator.userAgent);
  return {
    cacheName: `tpc-snapshot ${new URL("../..", interpreter)}`,
    key: new URL(`snapshot/${browser}`, interpreter).href,
  };
}

/** @param {BufferSource} memory */
const checksum = async (memory) =>
  String(new Uint8Array(await crypto.subtle.digest("SHA-256", memory)));

/**
 * The stored memory, if it is intact; or else whether to make one.
 * @param {string} interpreter @returns {Promise<{memory?: ArrayBuffer, isWanted: boolean}>}
 */
export async function storedSnapshot(interpreter) {
  const { cacheName, key } = placeOf(interpreter);
  try {
    const stored = await caches.match(key, { cacheName });
    if (!stored) return { isWanted: true };
    if (!stored.headers.has(CHECKSUM)) return { isWanted: false };
    const memory = await stored.arrayBuffer();
    const isIntact = stored.headers.get(CHECKSUM) === (await checksum(memory));
    return isIntact ? { memory, isWanted: false } : { isWanted: true };
  } catch {
    // Storage is blocked, or the site is not served over HTTPS.
    return { isWanted: false };
  }
}

/** Take the snapshot now, and store it soon. @param {string} interpreter @param {() => Uint8Array<ArrayBuffer>} take */
export async function keepSnapshot(interpreter, take) {
  try {
    const memory = take();
    await new Promise((resolve) => setTimeout(resolve, STORING_DELAY_MS));
    const headers = { [CHECKSUM]: await checksum(memory) };
    await replace(interpreter, new Response(memory, { headers }));
  } catch {
    // Storage is full, most likely. The next visit starts as this one did.
  }
}

/** Do without a snapshot until TPC or the browser is updated. @param {string} interpreter */
export const renounceSnapshot = (interpreter) => replace(interpreter, new Response(""));

/** @param {string} interpreter @param {Response} response */
async function replace(interpreter, response) {
  const { cacheName, key } = placeOf(interpreter);
  await caches.delete(cacheName);
  await (await caches.open(cacheName)).put(key, response);
}
