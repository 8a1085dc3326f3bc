// Python's memory as it is after starting, kept in the browser so that a later visit can skip the
// start. It is taken before any input arrives, and the page works the same without it.
// `interpreter` is always the address of interpreter.js, which changes with any Python file.

// By then the first answer is on the screen.
const STORING_DELAY_MS = 1500;
const CHECKSUM = "x-sha-256";
const BLOCK = 16_384;

/** @param {string} interpreter */
function placeOf(interpreter) {
  // The memory records what the browser could do when it was made, so another version makes anew.
  const browser = encodeURIComponent(navigator.userAgent);
  return {
    cacheName: `tpc-snapshot ${new URL("../..", interpreter)}`,
    key: new URL(`snapshot/${browser}`, interpreter).href,
  };
}

/** @param {BufferSource} bytes */
const checksum = async (bytes) =>
  String(new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)));

/**
 * Most of the memory is zeros, which would only take time to read back. This gives the blocks that
 * are not, then the place of each, then their number and the memory's length, as 32-bit integers.
 * @param {Uint8Array<ArrayBuffer>} memory
 */
function condensed(memory) {
  const blockAt = (/** @type {number} */ place) => memory.subarray(place, place + BLOCK);
  const places = [];
  for (let place = 0; place < memory.length; place += BLOCK) {
    const { buffer, byteOffset, length } = blockAt(place);
    if (new Uint32Array(buffer, byteOffset, length / 4).some(Boolean)) places.push(place);
  }
  const index = Uint32Array.of(...places, places.length, memory.length);
  const stored = new Uint8Array(places.length * BLOCK + index.byteLength);
  for (const [i, place] of places.entries()) stored.set(blockAt(place), i * BLOCK);
  stored.set(new Uint8Array(index.buffer), places.length * BLOCK);
  return stored;
}

/** @param {ArrayBuffer} stored What `condensed` made. */
function expanded(stored) {
  const [count, length] = new Uint32Array(stored, stored.byteLength - 8);
  const memory = new Uint8Array(length);
  for (const [i, place] of new Uint32Array(stored, count * BLOCK, count).entries()) {
    memory.set(new Uint8Array(stored, i * BLOCK, Math.min(BLOCK, length - place)), place);
  }
  return memory;
}

/**
 * The stored memory, if it is intact; or else whether to make one.
 * @param {string} interpreter @returns {Promise<{memory?: Uint8Array, isWanted: boolean}>}
 */
export async function storedSnapshot(interpreter) {
  const { cacheName, key } = placeOf(interpreter);
  try {
    const stored = await caches.match(key, { cacheName });
    if (!stored) return { isWanted: true };
    if (!stored.headers.has(CHECKSUM)) return { isWanted: false };
    const bytes = await stored.arrayBuffer();
    const isIntact = stored.headers.get(CHECKSUM) === (await checksum(bytes));
    return isIntact ? { memory: expanded(bytes), isWanted: false } : { isWanted: true };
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
    const bytes = condensed(memory);
    const headers = { [CHECKSUM]: await checksum(bytes) };
    await replace(interpreter, new Response(bytes, { headers }));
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
