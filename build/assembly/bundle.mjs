// Bundles site/main.js, its styles and its fonts into the folder named on the command line, for
// the browsers named after it. Prints esbuild's account of what went where.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = new URL("../../", import.meta.url);
const { metafile } = await build({
  absWorkingDir: fileURLToPath(root),
  nodePaths: [fileURLToPath(new URL("build/node_modules", root))],
  entryPoints: ["site/main.js"],
  // The paths in tsconfig.json lead to type declarations, not to code.
  tsconfigRaw: {},
  outdir: process.argv[2],
  entryNames: "[name]-[hash]",
  loader: { ".woff2": "file" },
  format: "esm",
  target: process.argv.slice(3),
  bundle: true,
  splitting: true,
  minify: true,
  metafile: true,
  logLevel: "error",
});
process.stdout.write(JSON.stringify(metafile));
