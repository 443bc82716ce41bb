// Makes a folder's first config: what other checkers' configs say, then what a trial check suggests.
import type { Locale } from "../../core/dictionary/entry.js";
import { counted } from "../../core/text/counted.js";
import { encode } from "../../core/text/utf8.js";
import { folderOf } from "../../system/paths.js";
import { Config } from "../config/config.js";
import { checkerOnNode } from "../run/node-checker.js";
import { importCodespell } from "./codespell.js";
import { importCspell } from "./cspell.js";
import { Draft } from "./draft.js";
import { type ForeignConfig, foreignConfigsIn } from "./foreign-configs.js";
import { escapedGlob } from "./foreign-globs.js";
import { Importer } from "./importer.js";
import { ownNames } from "./own-names.js";
import { projectName } from "./project-name.js";
import { proposedExcludes } from "./proposed-excludes.js";
import { type Sighting, type Survey, sightingsIn, surveyOf } from "./survey.js";

export interface Proposal {
  readonly draft: Draft;
  /** These three are lines for the user. */
  readonly imported: readonly string[];
  readonly losses: readonly string[];
  readonly proposed: readonly string[];
  /** Under the finished draft. */
  readonly survey: Survey;
}

const MOST_NAMED = 5;
/** More uses of the name in another letter case are a habit, and no slips. */
const MOST_SLIPS_OF_CASE = 5;

function firstFew(items: readonly string[]): string {
  const rest = items.length > MOST_NAMED ? ` and ${items.length - MOST_NAMED} more` : "";
  return items.slice(0, MOST_NAMED).join(", ") + rest;
}

/** Tells whether a text has a finding in any context, under the draft's dialect. */
function flagTest(draft: Draft): (text: string) => boolean {
  const checker = checkerOnNode();
  const subjectUnder = (locale: Locale) => ({
    file: { path: "a.txt", type: undefined },
    policy: new Config([], { "context-rules": false, locale }).kindOf("a.txt", "a.txt").policy,
  });
  const [anyDialect, american] = [subjectUnder("en"), subjectUnder("en-us")];
  return (text) =>
    checker.checkBytes(encode(text), draft.sets("default", "locale") ? american : anyDialect).findings.length > 0;
}

/** What codespell's and cspell's configs in a folder say. Throws a config error for one that cannot be read. */
export function importConfigs(prefix: string): Importer {
  const draft = new Draft();
  const importer = new Importer(prefix, draft, flagTest(draft));
  const configs = foreignConfigsIn(prefix);
  const pathsOf = (tool: ForeignConfig["tool"]): string[] =>
    configs.flatMap((each) => (each.tool === tool ? each.path : []));
  // cspell's come first, since their exceptions undo the excludes before them.
  importCspell(importer, pathsOf("cspell"));
  importCodespell(importer, pathsOf("codespell"));
  return importer;
}

function listNestedConfigs(importer: Importer, { files }: Survey): void {
  const folders = new Set(files.map(({ path }) => folderOf(path)));
  for (const folder of [...folders].filter((each) => each !== "" && !each.startsWith("."))) {
    for (const { path } of foreignConfigsIn(importer.prefix + folder)) {
      if (!importer.hasRead(folder + path)) importer.lose(folder + path, "all of it", "run --init in its folder too");
    }
  }
}

function excludeForeignFiles(draft: Draft, survey: Survey): string[] {
  const excludes = proposedExcludes(survey);
  return (["vendored", "generated"] as const).flatMap((role) => {
    const paths = excludes.flatMap((exclude) => (exclude.role === role ? exclude.path : []));
    for (const path of paths) draft.add("files", "extend-exclude", escapedGlob(`/${path}`), `Proposed: ${role}`);
    return paths.length > 0 ? `excluded as ${role}: ${firstFew(paths)}` : [];
  });
}

/**
 * cspell's `openser` also allows `OpenSER`, in which we see two words, and a term's name in any case. Gives the sightings
 * that are left.
 */
function allowOtherCases(
  { draft, allowedWords, forbiddenWords }: Importer,
  sightings: readonly Sighting[],
): Sighting[] {
  return sightings.filter(({ identifier, finding: { typo } }) => {
    const runs = [identifier, ...(identifier.match(/[a-z]+/gi) ?? [])].filter((run) => run.includes(typo));
    const isAllowed =
      !forbiddenWords.has(typo.toLowerCase()) && runs.some((run) => allowedWords.has(run.toLowerCase()));
    if (isAllowed)
      draft.rule("default", "identifier", identifier, identifier, "Imported words, as they are written here");
    return !isAllowed;
  });
}

/** A term is wrong in any other letter case, so it is left as a comment where the project writes it in several. */
async function proposeTerm(draft: Draft, name: string, currentSurvey: () => Promise<Survey>): Promise<string> {
  draft.set(
    "default",
    "terms",
    [name],
    "Proposed: this project's name. Slips in it are reported, and in prose a wrong case",
  );
  const findings = (await currentSurvey()).files.flatMap((file) => file.findings);
  const otherCases = findings.filter(({ typo }) => typo.toLowerCase() === name.toLowerCase()).length;
  if (otherCases <= MOST_SLIPS_OF_CASE) return `the project's name under \`terms\`: ${name}`;
  const reason = `it would report ${counted(otherCases, "use")} in another letter case`;
  draft.commentOut("default", "terms", `This project's name. Left off, since ${reason}`);
  return `the project's name under \`terms\`, left off since ${reason}: ${name}`;
}

function allowOwnNames(draft: Draft, survey: Survey, sightings: readonly Sighting[]): string[] {
  const allowed = ownNames(survey, sightings).flatMap(({ word, identifiers, useCount, fileCount }) => {
    const comment = `Proposed: a name here, with ${counted(useCount, "use")} in ${counted(fileCount, "file")}`;
    for (const name of identifiers ?? [word])
      draft.rule("default", identifiers ? "identifier" : "word", name, name, comment);
    return identifiers ?? word;
  });
  return allowed.length > 0 ? [`allowed as this project's own names: ${firstFew(allowed)}`] : [];
}

/** `prefix` is the folder's. Nothing is written. */
export async function propose(prefix: string, onWarning: (message: string) => void): Promise<Proposal> {
  const importer = importConfigs(prefix);
  const { draft } = importer;
  for (const warning of importer.warnings) onWarning(warning);
  let last: { readonly toml: string; readonly survey: Survey } | undefined;
  const currentSurvey = async (): Promise<Survey> => {
    const toml = draft.toToml();
    if (last?.toml !== toml) last = { toml, survey: await surveyOf(prefix, draft, onWarning) };
    return last.survey;
  };
  const excluded = excludeForeignFiles(draft, await currentSurvey());
  const name = projectName(prefix, await currentSurvey());
  const term = name === undefined ? [] : [await proposeTerm(draft, name, currentSurvey)];
  const ownFiles = await currentSurvey();
  listNestedConfigs(importer, ownFiles);
  const allowed = allowOwnNames(draft, ownFiles, allowOtherCases(importer, sightingsIn(ownFiles)));
  const proposed = [...excluded, ...allowed, ...term];
  return { draft, imported: importer.summary(), losses: importer.losses, proposed, survey: await currentSurvey() };
}
