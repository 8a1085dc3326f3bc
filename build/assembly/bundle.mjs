// Bundles site/main.js, its styles and its fonts into the folder named on the command line.
// Prints esbuild's account of what went where.
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = new URL("../../", import.meta.url);
const options = {
  absWorkingDir: fileURLToPath(root),
  nodePaths: [fileURLToPath(new URL("build/node_modules", root))],
  entryPoints: ["site/main.js"],
  // The paths in tsconfig.json lead to type declarations, not to code.
  tsconfigRaw: {},
  outdir: process.argv[2],
  entryNames: "[name]-[hash]",
  loader: { ".woff2": "file" },
  format: "esm",
  target: "es2023",
  bundle: true,
  splitting: true,
  minify: true,
  metafile: true,
  logLevel: "error",
};
// UNFINISHED-VIEWS: begin
let result;
try {
  result = await build(options);
} catch {
  const broken = [];
  for (const view of readdirSync(new URL("site/views", root))) {
    const entryPoints = [`site/views/${view}/view.js`];
    await build({ ...options, entryPoints, write: false, logLevel: "silent" }).catch((error) =>
      broken.push([view, error.message]),
    );
  }
  const setup = (bundler) => {
    for (const [view, message] of broken) {
      bundler.onLoad({ filter: new RegExp(`views/${view}/view\\.js$`) }, () => ({
        contents: `export function mount() { throw new Error(${JSON.stringify(message)}); }`,
      }));
    }
  };
  result = await build({ ...options, plugins: [{ name: "unfinished", setup }] });
  result.metafile.broken = broken;
}
const { metafile } = result;
// UNFINISHED-VIEWS: end
process.stdout.write(JSON.stringify(metafile));
