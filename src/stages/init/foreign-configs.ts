// Where codespell and cspell keep their configs. A plain run with findings asks too, so nothing is parsed here.
import { readdirSync } from "node:fs";
import { systemPath } from "../../system/paths.js";
import { readOptionalText } from "../../system/read.js";

export interface ForeignConfig {
  readonly tool: "codespell" | "cspell";
  /** From the folder that it speaks for. */
  readonly path: string;
}

/** `tool.codespell` as a table's head or a dotted key, or `codespell` as a key under `[tool]`. */
const CODESPELL_TABLE = /^[ \t[]*["']?tool["']? *\. *["']?codespell["' ]*[\].=]|^\[tool\][^[]*^codespell *[.=]/m;
/** Files that hold a config if they have this mark. Of codespell's, a later one overrides an earlier one. */
const MARKED_FILES = [
  ["codespell", "pyproject.toml", CODESPELL_TABLE],
  ["codespell", "setup.cfg", /^[ \t]*\[codespell\]/m],
  ["cspell", "package.json", /"cspell"\s*:\s*\{/],
] as const;
const CSPELL_NAME = /^\.?c[sS]pell(?:\.config)?\.(?:jsonc?|ya?ml|toml|[cm]?[jt]s)$/;
/** cspell takes a config in one of these for that of the folder above. */
export const CSPELL_FOLDERS = [".vscode", ".config"];

function namesIn(prefix: string): string[] {
  try {
    return readdirSync(systemPath(prefix)).sort();
  } catch {
    return [];
  }
}

export function foreignConfigsIn(prefix: string): ForeignConfig[] {
  const names = namesIn(prefix);
  const marked = MARKED_FILES.filter(
    ([, name, mark]) => names.includes(name) && mark.test(readOptionalText(prefix + name)),
  );
  const cspellPaths = [
    ...names.filter((name) => CSPELL_NAME.test(name)),
    ...CSPELL_FOLDERS.filter((folder) => names.includes(folder)).flatMap((folder) =>
      namesIn(prefix + folder).flatMap((name) => (CSPELL_NAME.test(name) ? `${folder}/${name}` : [])),
    ),
  ];
  return [
    ...marked.map(([tool, path]) => ({ tool, path })),
    ...(names.includes(".codespellrc") ? [{ tool: "codespell", path: ".codespellrc" } as const] : []),
    ...cspellPaths.map((path) => ({ tool: "cspell", path }) as const),
  ];
}
