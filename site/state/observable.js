/**
 * A value that tells its listeners when it is set.
 * @template T @param {T} value
 */
export function observable(value) {
  /** @type {Set<(value: T) => void>} */
  const listeners = new Set();
  return {
    get: () => value,
    /** @param {T} next */
    set(next) {
      value = next;
      for (const listener of [...listeners]) listener(value);
    },
    /** @param {(value: T) => void} listener Called at each change. */
    onChange(listener) {
      listeners.add(listener);
    },
    /** @param {(value: T) => void} listener Called now, and at each change. */
    watch(listener) {
      listeners.add(listener);
      listener(value);
    },
    /** @param {(value: T) => boolean} wanted @returns {Promise<void>} */
    until(wanted) {
      return new Promise((resolve) => {
        const check = () => wanted(value) && listeners.delete(check) && resolve();
        this.watch(check);
      });
    },
  };
}
