// The scheme of letters last chosen for a name with two readings, such as LLL.

import { stored } from "./storage.js";

export const rememberedLetters = stored({
  key: "letters",
  version: 1,
  label: "your choice of letters",
  initial: /** @type {string | null} */ (null),
  isValid: (scheme) => ["common", "tpc"].includes(scheme),
});
