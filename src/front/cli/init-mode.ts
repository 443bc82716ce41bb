import { existsSync, statSync, writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { isatty } from "node:tty";
import { causeOf, EXIT, TyposError, usageError } from "../../core/errors.js";
import { counted } from "../../core/text/counted.js";
import { encode } from "../../core/text/utf8.js";
import { isManifest } from "../../core/toml/manifest.js";
import { CONFIG_PATHS } from "../../stages/files/folder.js";
import { USUAL_BASELINE } from "../../stages/init/draft.js";
import { type Proposal, propose } from "../../stages/init/propose.js";
import { printable } from "../../stages/report/terminal.js";
import { displayPath, realPrefix, systemPath, toKey } from "../../system/paths.js";
import { saveFile } from "../../system/replace-file.js";
import { Prompt } from "../interactive/prompt.js";
import type { Console } from "../terminal/console.js";
import { parseArguments } from "./arguments.js";
import { updateBaseline } from "./check-mode.js";
import { Invocation } from "./invocation.js";

const CONFIG_NAME = "typos.toml";

/** A new config would hide one of another name, so any stops us. A manifest counts only if it has our table. */
function assertNoConfig({ project }: Invocation, prefix: string): void {
  const isConfig = (path: string): boolean =>
    isManifest(path) ? project.folderAt(prefix).configFile === path : existsSync(systemPath(path));
  const found = CONFIG_PATHS.map((path) => prefix + path).find(isConfig);
  if (found) throw new TyposError(`${displayPath(found, project.cwd)} configures typos already, so nothing is written`);
}

function createConfig(key: string, name: string, text: string): void {
  try {
    writeFileSync(systemPath(key), text, { flag: "wx" });
  } catch (error) {
    throw new TyposError(`could not write ${name}: ${causeOf(error)}`, EXIT.io);
  }
}

function report({ out }: Console, name: string, { imported, losses, proposed, survey }: Proposal): void {
  const section = (title: string, lines: readonly string[]): void => {
    if (lines.length > 0) out.write(`\n${title}:\n${lines.map((line) => `  ${printable(line)}\n`).join("")}`);
  };
  out.write(`Wrote ${printable(name)}.\n`);
  section("Imported", imported);
  section("Not carried over", losses);
  section("Proposed, for you to look over", proposed);
  const typos = survey.findingCount > 0 ? counted(survey.findingCount, "typo") : "no typos";
  out.write(`\nWith it, typos checks ${counted(survey.files.length, "file")} and finds ${typos}.\n`);
  out.flush();
}

/** Asks only at a terminal. */
async function wantsBaseline(console: Console): Promise<boolean> {
  if (!isatty(0) || !console.err.isTerminal) return false;
  const prompt = new Prompt(console);
  const answer = await prompt.ask(`Set them aside in ${USUAL_BASELINE}, so that only new ones fail? [y/N] `);
  prompt.close();
  return /^y(?:es)?$/i.test(answer ?? "");
}

/** `--init`. The config names a baseline only once that is written. */
export async function init(invocation: Invocation): Promise<void> {
  const { args, console, paths, project } = invocation;
  const [folder = "."] = paths;
  if (paths.length > 1 || !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw usageError("'--init' takes one folder, which must exist");
  }
  const prefix = realPrefix(resolve(folder));
  assertNoConfig(invocation, prefix);
  const warnings = new Set<string>();
  const proposal = await propose(prefix, (message) => warnings.add(message));
  const { draft, survey } = proposal;
  const key = prefix + CONFIG_NAME;
  const name = displayPath(key, project.cwd);
  createConfig(key, name, draft.toToml());
  report(console, name, proposal);
  for (const warning of warnings) console.warn(warning);
  for (const failure of survey.failures) console.error(failure);

  let baseline = args.value("baseline");
  if (survey.findingCount > 0 && baseline === undefined && (await wantsBaseline(console)))
    baseline = join(folder, USUAL_BASELINE);
  if (baseline !== undefined) {
    await updateBaseline(
      new Invocation(parseArguments(["--update-baseline", `--baseline=${resolve(baseline)}`, "--", folder]), console),
    );
    saveFile(key, encode(draft.toToml(toKey(relative(resolve(folder), resolve(baseline))))));
  } else if (survey.findingCount > 0) {
    console.out.write(`  typos --summary          groups them by word
  typos -w                 applies the safe fixes
  typos --update-baseline  sets them aside, once you uncomment \`baseline\` in the config\n`);
  }
}
