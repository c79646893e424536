// Bundles the page into the Python package, with the licence of every package that ends up in it.

import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const target = "../gigagram/editor/workbench/static";

const { metafile } = await build({
  entryPoints: { workbench: "src/main.tsx" },
  outdir: target,
  bundle: true,
  minify: true,
  format: "esm",
  target: ["chrome109", "firefox115", "safari16"],
  legalComments: "none",
  banner: { js: "/* Built by `make workbench` from workbench/src. LICENSES.txt covers the libraries in it. */" },
  metafile: true,
});
copyFileSync("src/index.html", `${target}/index.html`);

function licence(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[sc]e/i.test(each));
  if (!file) throw new Error(`${name} has no licence file`);
  return `${name} ${version}\n\n${readFileSync(`${folder}/${file}`, "utf8").replaceAll("\r", "").trim()}\n`;
}

const folders = Object.keys(metafile.inputs).flatMap((file) => file.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
writeFileSync(
  `${target}/LICENSES.txt`,
  [...new Set(folders)]
    .sort()
    .map(licence)
    .join(`\n${"-".repeat(79)}\n\n`),
);
