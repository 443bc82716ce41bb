// Loads tree-sitter and its grammars from their optional package.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as TreeSitter from "@vscode/tree-sitter-wasm";
import manifest from "../../../package.json" with { type: "json" };
import { causeOf, TyposError } from "../../core/errors.js";
import { lazy } from "../../core/lazy.js";
import { assetPath } from "../../system/assets.js";

const PACKAGE = "@vscode/tree-sitter-wasm";

export function installAdvice(): string {
  const version = manifest.peerDependencies[PACKAGE].replace(/^\D/, "");
  return `run \`npm install --save-dev ${PACKAGE}@${version}\`, or with --global if typos is installed that way`;
}

/** Recovery from syntax errors can take quadratic time, so a parse gets many times what ordinary code needs. */
const BASE_MICROSECONDS = 20_000_000;
const MICROSECONDS_PER_CHARACTER = 30;

interface Runtime {
  readonly module: typeof TreeSitter;
  readonly folder: string;
  readonly parsers: Map<string, Promise<TreeSitter.Parser>>;
}

/** WebAssembly modules cannot be unloaded, so a process keeps the one runtime. */
let runtime: Promise<Runtime> | undefined;

/** Never looks in the checked project: the package's code is run, and a repository can hold anything. */
const packagePath = lazy((): string => {
  try {
    return createRequire(assetPath("index.cjs")).resolve(PACKAGE);
  } catch {
    return "";
  }
});

export const hasGrammars = (): boolean => packagePath() !== "";

async function loadRuntime(path: string): Promise<Runtime> {
  const module: typeof TreeSitter = createRequire(path)(path);
  await module.Parser.init();
  return { module, folder: dirname(path), parsers: new Map() };
}

async function loadParser({ module, folder }: Runtime, grammar: string): Promise<TreeSitter.Parser> {
  const language = await module.Language.load(readFileSync(join(folder, `tree-sitter-${grammar}.wasm`)));
  return new module.Parser().setLanguage(language);
}

async function parserFor(grammar: string): Promise<TreeSitter.Parser> {
  runtime ??= loadRuntime(packagePath());
  try {
    const loaded = await runtime;
    const parser = loaded.parsers.get(grammar) ?? loadParser(loaded, grammar);
    loaded.parsers.set(grammar, parser);
    return await parser;
  } catch (error) {
    throw new TyposError(`could not load the ${grammar} grammar: ${causeOf(error)}; ${installAdvice()}`);
  }
}

/** Hands `use` the text's syntax tree, and frees it afterwards. Undefined if the parser gave up. Needs `hasGrammars`. */
export async function withTree<Result>(
  text: string,
  grammar: string,
  use: (tree: TreeSitter.Tree) => Result,
): Promise<Result | undefined> {
  const parser = await parserFor(grammar);
  // Processor time, so that a busy machine gives the same findings.
  const deadline = process.cpuUsage().user + BASE_MICROSECONDS + MICROSECONDS_PER_CHARACTER * text.length;
  const tree = parser.parse(text, null, { progressCallback: () => process.cpuUsage().user > deadline });
  if (!tree) {
    // Else the next call would resume this parse.
    parser.reset();
    return undefined;
  }
  try {
    return use(tree);
  } finally {
    tree.delete();
  }
}
