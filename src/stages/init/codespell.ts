import { linesOf, parseCorrectionList, parseWordList, trimmed } from "../config/lists.js";
import { parseTomlDocument, tableAt } from "../config/loader.js";
import { isTable } from "../config/validate.js";
import { fromCodespellGlob } from "./foreign-globs.js";
import { escapedRegex, fromForeignRegex, type Reading } from "./foreign-regex.js";
import type { Importer } from "./importer.js";
import { iniSection } from "./ini.js";

type Carrier = (importer: Importer, value: string, origin: string) => void;

/** Settings of codespell's output, and those that ask for what we do anyway. */
const NEEDLESS =
  "count summary quiet-level context after-context before-context disable-colors enable-colors stdin-single-line " +
  "check-filenames hard-encoding-detection uri-ignore-words-list";

const ADVICE: Readonly<Record<string, string>> = {
  "write-changes": "give -w on the command line",
  interactive: "give -i on the command line",
  regex: "words are told by rules of our own",
  "uri-regex": "URLs are told by rules of our own",
};

/** codespell would take these for part of an item, which then matches nothing; what was meant is plain. */
const TRAILING_COMMENT = /\s[#;].*/g;
const STRAY_QUOTES = /^"|"$|^'(.*)'$/g;

function itemsOf(value: string): string[] {
  const items = value.replace(TRAILING_COMMENT, "").split(/[,\n]/);
  return items.map((item) => trimmed(item).replace(STRAY_QUOTES, "$1")).filter(Boolean);
}

/** Hands on the text of each file that a setting names. */
function forEachFile(carry: (importer: Importer, path: string, text: string, origin: string) => void): Carrier {
  return (importer, value, origin) => {
    // For `dictionary`, a hyphen stands for the built-in one.
    for (const path of itemsOf(value).flatMap((item) => (item === "-" ? [] : importer.pathOf(item)))) {
      importer.attempt(origin, `the file \`${path}\``, () => carry(importer, path, importer.read(path), origin));
    }
  };
}

function asPattern(reading: Reading): Carrier {
  return (importer, value, origin) => {
    if (!origin.endsWith(".toml") && /^(["']).*\1$/s.test(value)) {
      importer.warnings.push(
        `${origin}: the quotes around ${value} are part of the pattern, as they are for codespell`,
      );
    }
    importer.ignore(origin, value, () => fromForeignRegex(value, reading));
  };
}

const CARRIERS: Readonly<Record<string, Carrier>> = {
  skip(importer, value, origin) {
    const lines = itemsOf(value).flatMap((glob) => importer.glob(origin, glob, () => fromCodespellGlob(glob)) ?? []);
    importer.exclude(origin, lines);
    importer.count(origin, "skipped path", lines.length);
  },
  "ignore-words-list": (importer, value, origin) => importer.allow(itemsOf(value), { origin, heedsCase: true }),
  "ignore-words": forEachFile((importer, path, text, origin) => {
    const words = parseWordList(text).map((entry) => entry.text);
    importer.allowFile(path, text, words, { origin, heedsCase: true });
  }),
  "ignore-regex": asPattern({ dialect: "python", flags: "", isPerLine: true }),
  "ignore-multiline-regex": asPattern({ dialect: "python", flags: "s" }),
  "ignore-sic": (importer, _, origin) => importer.ignore(origin, "[sic]", () => String.raw`(?i)\w+\W? *\[sic\]`),
  "exclude-file": forEachFile((importer, path, text) => {
    const lines = linesOf(text).filter((line) => line.trim() !== "");
    for (const line of lines.filter(importer.isFlagged)) {
      importer.draft.add(
        "default",
        "extend-ignore-re",
        `(?mR)^${escapedRegex(line.trimEnd())}[ \\t]*$`,
        `From ${path}`,
      );
    }
    importer.count(path, "ignored line", lines.length);
    importer.excludeOwnFile(path);
  }),
  dictionary: forEachFile((importer, path, text, origin) => {
    // A list that does not open would stop every later run.
    parseCorrectionList(text, path);
    importer.draft.add("default", "correction-lists", path, `From ${origin}`);
    importer.count(origin, "correction list");
  }),
  builtin(importer, value, origin) {
    for (const name of itemsOf(value)) {
      if (name === "en-GB_to_en-US") {
        importer.draft.set("default", "locale", "en-us", `From ${origin}`);
        importer.count(origin, "setting");
      } else if (name !== "clear" && name !== "rare") {
        importer.lose(origin, `the built-in dictionary \`${name}\``, "typos has one dictionary of its own");
      }
    }
  },
  "check-hidden"(importer, _, origin) {
    importer.draft.set("files", "ignore-hidden", false, `From ${origin}`);
    importer.count(origin, "setting");
  },
};

function settingsIn(importer: Importer, path: string): Iterable<readonly [string, string]> {
  const text = importer.readConfig(path);
  if (!path.endsWith(".toml")) {
    const section = iniSection(text, "codespell", path);
    if (!section) importer.lose(path, "all of it", "it has no [codespell] section");
    return section ?? [];
  }
  const table = tableAt(parseTomlDocument(text, path), ["tool", "codespell"]);
  return Object.entries(isTable(table) ? table : {}).flatMap(([key, value]) =>
    value === false ? [] : [[key.toLowerCase(), value === true ? "" : String(value)] as const],
  );
}

/** `paths` are in the order in which codespell reads them: a later setting replaces an earlier one. */
export function importCodespell(importer: Importer, paths: readonly string[]): void {
  const settings = new Map<string, { value: string; origin: string }>();
  for (const origin of paths) {
    for (const [key, value] of settingsIn(importer, origin)) settings.set(key, { value, origin });
  }
  // The dialect decides which of the allowed words need a line.
  const ordered = [...settings].sort(([a], [b]) => Number(b === "builtin") - Number(a === "builtin"));
  for (const [key, { value, origin }] of ordered) {
    if (Object.hasOwn(CARRIERS, key)) {
      CARRIERS[key]?.(importer, value, origin);
    } else if (!NEEDLESS.split(" ").includes(key)) {
      importer.lose(origin, `\`${key}\``, (Object.hasOwn(ADVICE, key) && ADVICE[key]) || "typos has no such setting");
    }
  }
  if (paths.includes(".codespellrc") && settings.has("check-hidden")) importer.excludeOwnFile(".codespellrc");
}
