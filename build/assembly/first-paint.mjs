// Prints the HTML of the page's worked example. Standard input holds the site data.
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { parseHTML } from "linkedom";

const { document } = parseHTML('<script id="site-data"></script>');
document.getElementById("site-data").textContent = await text(process.stdin);
Object.assign(globalThis, { document, addEventListener() {} });

const entry = fileURLToPath(new URL("../../site/views/tag/first-paint.js", import.meta.url));
const { outputFiles } = await build({
  entryPoints: [entry],
  bundle: true,
  format: "esm",
  write: false,
});
const { firstPaint } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);
process.stdout.write(firstPaint().outerHTML);
