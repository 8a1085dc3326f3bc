// Prints site/python/interpreter.js as one file. Standard input holds its BUILT_RUNTIME, as JSON.
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL("../../site/python/interpreter.js", import.meta.url))],
  define: { "globalThis.BUILT_RUNTIME": await text(process.stdin) },
  format: "esm",
  target: process.argv.slice(2),
  bundle: true,
  minify: true,
  write: false,
  logLevel: "error",
});
process.stdout.write(outputFiles[0].text);
