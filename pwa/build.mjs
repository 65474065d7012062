// Bundles the app into the Python package: node build.mjs [FOLDER]

import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { build } from "esbuild";

const here = import.meta.dirname;
const out = resolve(process.argv[2] ?? join(here, "../server/gatlisti/shell"));
const MAIN = "src/main.tsx";
const common = {
  absWorkingDir: here,
  bundle: true,
  minify: true,
  charset: "utf8",
  target: ["es2022", "safari16"],
  logLevel: "warning",
};

function listFiles() {
  return readdirSync(out, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/**
 * esbuild makes a chunk for each set of screens that share code, which would cut the first screen
 * into dozens of files. If every screen imports the whole of it, it stays in one.
 */
const keepCoreWhole = {
  name: "keep-core-whole",
  setup({ onLoad }) {
    const main = join(here, MAIN);
    onLoad({ filter: /\.tsx?$/ }, ({ path }) => ({
      contents: `${readFileSync(path, "utf8")}\nimport ${JSON.stringify(main)};`,
      loader: "default",
    }));
  },
};

/** The styles of all but what loads when it is first shown, in the order of their imports. */
async function bundleFirstStyles(inputs) {
  const reached = new Set();
  const visit = (file) => {
    if (reached.has(file)) return;
    reached.add(file);
    for (const { path, kind, external } of inputs[file].imports) {
      if (!external && kind !== "dynamic-import") visit(path);
    }
  };
  visit(MAIN);
  const sheets = [...reached].filter((file) => file.endsWith(".css"));
  const { metafile } = await build({
    ...common,
    stdin: {
      contents: sheets.map((file) => `@import "./${file}";`).join("\n"),
      resolveDir: here,
      loader: "css",
    },
    outdir: join(out, "assets"),
    entryNames: "first-[hash]",
    metafile: true,
  });
  return Object.keys(metafile.outputs)[0];
}

async function bundleApp() {
  const { metafile } = await build({
    ...common,
    entryPoints: { app: MAIN },
    outdir: join(out, "assets"),
    publicPath: "/assets",
    entryNames: "[name]-[hash]",
    format: "esm",
    splitting: true,
    metafile: true,
    plugins: [keepCoreWhole],
    loader: { ".wasm": "file" },
  });
  const outputs = Object.entries(metafile.outputs);
  const [, main] = outputs.find(([, output]) => output.entryPoint === MAIN);
  const [script, core] = outputs.find(([, output]) => MAIN in output.inputs);
  // The app's style sheet holds every screen's styles, so the screens' own sheets are spare.
  for (const [file] of outputs) {
    if (file.endsWith(".css") && file !== main.cssBundle) rmSync(resolve(here, file));
  }
  const url = (file) => `/assets/${basename(file)}`;
  const chunks = core.imports.filter((entry) => entry.kind === "import-statement");
  const tags = [
    `<link rel="stylesheet" href="${url(await bundleFirstStyles(metafile.inputs))}">`,
    `<meta name="all-styles" content="${url(main.cssBundle)}">`,
    `<script type="module" src="${url(script)}"></script>`,
    ...chunks.map((entry) => `<link rel="modulepreload" href="${url(entry.path)}">`),
  ];
  const page = join(out, "index.html");
  writeFileSync(page, readFileSync(page, "utf8").replace("<!-- bundle -->", tags.join("\n")));
}

function bundleWorker() {
  const hash = (data) => createHash("sha256").update(data).digest();
  const files = listFiles().map((file) => ({
    url: `/${relative(out, file).replaceAll("\\", "/")}`.replace("/index.html", "/"),
    integrity: `sha256-${hash(readFileSync(file)).toString("base64")}`,
  }));
  const version = hash(JSON.stringify(files)).toString("hex").slice(0, 12);
  return build({
    ...common,
    entryPoints: ["sw.js"],
    outdir: out,
    define: { BUILD: JSON.stringify({ version, files }) },
  });
}

function compress() {
  for (const file of listFiles().filter((name) => !name.endsWith(".png"))) {
    const data = readFileSync(file);
    const params = { [constants.BROTLI_PARAM_QUALITY]: data.length > 500_000 ? 8 : 11 };
    writeFileSync(`${file}.gz`, gzipSync(data, { level: 9 }));
    writeFileSync(`${file}.br`, brotliCompressSync(data, { params }));
  }
}

rmSync(out, { recursive: true, force: true });
cpSync(join(here, "static"), out, { recursive: true });
await bundleApp();
await bundleWorker();
compress();
