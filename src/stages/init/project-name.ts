import { Places } from "../../core/place/places.js";
import { isWriting } from "../../core/place/spot.js";
import { encode } from "../../core/text/utf8.js";
import { nameOf } from "../../system/paths.js";
import { readOptionalText } from "../../system/read.js";
import type { Survey } from "./survey.js";

/** Where a manifest gives its package's name. */
const DECLARED_NAMES: readonly (readonly [string, RegExp])[] = [
  ["package.json", /^\s*\{(?:[^{}]|\{[^{}]*\})*?"name"\s*:\s*"([^"]+)"/],
  ["composer.json", /^\s*\{[^{}]*?"name"\s*:\s*"([^"]+)"/],
  ["Cargo.toml", /^\[package\][^[]*?^name\s*=\s*["']([^"']+)/m],
  ["pyproject.toml", /^\[(?:project|tool\.poetry)\][^[]*?^name\s*=\s*["']([^"']+)/m],
  ["setup.cfg", /^\[metadata\][^[]*?^name\s*=\s*(\S+)/m],
  ["go.mod", /^module\s+(\S+?)(?:\/v\d+)?\s*$/m],
];
const READ_ME = /^readme(?:\.\w+)?$/i;
/** Words that hyphens may join. A shorter name is too like others. */
const TERM = /^(?=.{4})[a-z][a-z\d]*(?:-[a-z\d]+)*$/i;
/** The first heading of Markdown, AsciiDoc, reStructuredText or HTML. */
const TITLE = /^[#=]+ .*|^.+(?=\r?\n={3,}\s*$)|<h1\b[\s\S]{0,500}?<\/h1>/m;
/** `js` in `name-js`, `python` in `python-name`. */
const PACKAGING_WORD =
  /^(?:go|node|py|python|rust|php)[-_.]|[-_.](?:js|ts|py|rs|go|cli|core|monorepo|workspace|root)$/i;

/** The ways in which a document's sentences write a name. */
function spellingsIn(places: Places, name: string): string[] {
  return [...places.text.matchAll(new RegExp(`(?<![\\w./-])${name}(?![\\w/-])`, "gi"))].flatMap(
    ({ 0: spelling, index }) => {
      const spot = places.at(index, index + spelling.length);
      return isWriting(spot) && !spot.isSample ? spelling : [];
    },
  );
}

function mostFrequent(texts: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/**
 * The name that a manifest gives the project, spelled as its README does. The folder's name counts only if the README's
 * title has it, since a checkout can be called anything.
 */
export function projectName(prefix: string, { files }: Survey): string | undefined {
  const bare = (name: string): string => nameOf(name).replace(PACKAGING_WORD, "");
  const declared = DECLARED_NAMES.flatMap(([file, pattern]) => pattern.exec(readOptionalText(prefix + file))?.[1] ?? [])
    .map(bare)
    .filter((name) => TERM.test(name));
  const readMe = files.find(({ path }) => READ_ME.test(path))?.task;
  if (!readMe) return declared[0];
  const places = new Places(readMe.file, encode(readOptionalText(readMe.key)));
  const folder = bare(prefix.slice(0, -1));
  const isInTitle = TERM.test(folder) && TITLE.exec(places.text)?.[0].toLowerCase().includes(folder.toLowerCase());
  const names = isInTitle ? [...declared, folder] : declared;
  return names.map((name) => mostFrequent(spellingsIn(places, name))).find(Boolean) ?? declared[0];
}
