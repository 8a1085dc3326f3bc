// Where each note on a curve is shown. One of a kind that is not named here stays in plain sight.

/** @typedef {import("./types.js").Result} Result */

const EQUILIBRIUM = "equilibrium";
// This curve may be far too low, which must be seen whichever curve is shown in detail.
const TOO_SOFT = ["few_trisaturated", "lauric_bias"];
// These say how a curve was made, and cast no doubt on it.
const METHOD = ["preset", "rule", "lumped", "hydrogenated"];

/** What stands under the chart. @param {Result[]} results */
export function chartNotes(results) {
  const all = results.flatMap(({ notes }) => notes);
  // A blend repeats its fats' notes, at times behind their names.
  const warnings = all
    .filter(({ code }) => TOO_SOFT.includes(code))
    .filter(({ text }, i, notes) => !notes.slice(0, i).some((first) => text.endsWith(first.text)));
  // The note of a form other than β′ says all that β′'s does, and more.
  const [fullest] = all
    .filter(({ code }) => code === EQUILIBRIUM)
    .sort((a, b) => b.text.length - a.text.length);
  return [...warnings, fullest];
}

/** The rest, for the curve in detail. @param {Result} result */
export function detailNotes({ notes }) {
  const rest = notes.filter(({ code }) => code !== EQUILIBRIUM && !TOO_SOFT.includes(code));
  return {
    caveats: rest.filter(({ code }) => !METHOD.includes(code)),
    method: rest.filter(({ code }) => METHOD.includes(code)),
  };
}
