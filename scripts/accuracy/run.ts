// Prints the tables of real and false findings in docs/accuracy.md.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { isCounted, isInMinifiedFile, isPhrase, type Repository, readLabels, readRepositories } from "./corpus.js";
import { countFalse, countReal, distinctWords, type Labelled, median, missingFrom, precisionOf } from "./precision.js";
import { reviewSheet } from "./review.js";
import { markdownTable, percent, share } from "./table.js";
import { ourTool, type Tool, typosLike } from "./tools.js";

const USAGE = `usage: npm run bench:accuracy -- --checkouts <folder> [--tuned]
       [--typos <command>] [--previous <typos.cjs of an earlier release>]`;

interface Tools {
  readonly ours: Tool;
  readonly previous: readonly Tool[];
  readonly typos: Tool;
}

/** Each tool's findings in the repositories. Findings that lack a label are printed for review, and are an error. */
function labelledFindings(tools: readonly Tool[], repositories: readonly Repository[]): Labelled[][] {
  const results: Labelled[][] = tools.map(() => []);
  let unlabelledCount = 0;
  for (const repository of repositories) {
    const labelOf = readLabels(repository);
    const findings = tools.map((tool) =>
      tool.check(repository.folder, repository.ownConfig).filter((each) => isCounted(repository.folder, each)),
    );
    const unlabelled = findings.flat().filter((each) => labelOf(each) === undefined);
    if (unlabelled.length > 0) console.log(`# ${repository.name}\n${reviewSheet(repository.folder, unlabelled)}`);
    unlabelledCount += unlabelled.length;
    for (const [index, own] of findings.entries()) {
      for (const each of own) {
        results[index]?.push({ ...each, repository: repository.name, isReal: labelOf(each) === true });
      }
    }
  }
  if (unlabelledCount > 0) throw new Error(`${unlabelledCount} findings lack a label in bench/accuracy/labels`);
  return results;
}

const within = (findings: readonly Labelled[], { name }: Repository): Labelled[] =>
  findings.filter(({ repository }) => repository === name);

const realAndFalse = (findings: readonly Labelled[]): string =>
  `${countReal(findings)} / ${countFalse(findings)} (${percent(countReal(findings), findings.length)})`;
const wordsOf = (findings: readonly Labelled[]): Labelled[] => findings.filter((each) => !isPhrase(each));
const areReal = (findings: readonly Labelled[]): boolean[] => findings.map(({ isReal }) => isReal);
const shareOfReal = (words: readonly boolean[]): string => share(words.filter(Boolean).length, words.length);

function precisionTables({ ours, previous, typos }: Tools, repositories: readonly Repository[]): string {
  const tools = [ours, ...previous, typos];
  const results = labelledFindings(tools, repositories);
  const ofTypos = results.at(-1) ?? [];
  const wanted = ofTypos.filter(({ isReal }) => isReal);
  const wantedInSource = repositories.flatMap((repository) =>
    within(wanted, repository).filter((each) => !isInMinifiedFile(repository.folder, each)),
  );
  const kept = (of: readonly Labelled[]): string[] =>
    results.map((each) => share(of.length - missingFrom(each, of).length, of.length));
  const inMedianRepository = (all: readonly Labelled[]): string => {
    const withFindings = repositories.map((each) => within(all, each)).filter((each) => each.length > 0);
    return percent(median(withFindings.map(precisionOf)), 1);
  };
  const names = tools.map(({ name }) => name);
  const totals = markdownTable(
    [`In ${repositories.length} repositories, with no config`, ...names],
    [
      ["Real findings", ...results.map(countReal)],
      ["False findings", ...results.map(countFalse)],
      ["Findings that are real", ...results.map((each) => percent(countReal(each), each.length))],
      ["The same, in the median repository", ...results.map(inMedianRepository)],
      ["Findings of single words that are real", ...results.map((each) => shareOfReal(areReal(wordsOf(each))))],
      ["Findings of phrases that are real", ...results.map((each) => shareOfReal(areReal(each.filter(isPhrase))))],
      ["Distinct words and phrases that are real", ...results.map((each) => shareOfReal(distinctWords(each)))],
      ["False findings that typos does not give", ...results.map((each) => countFalse(missingFrom(ofTypos, each)))],
      ["The same, without phrases", ...results.map((each) => countFalse(missingFrom(ofTypos, wordsOf(each))))],
      ["typos' real findings that are kept", ...kept(wanted)],
      ["The same, outside minified files", ...kept(wantedInSource)],
    ],
  );
  const details = markdownTable(
    ["Real / false findings", "Language", ...names],
    repositories.map((each) => [each.name, each.language, ...results.map((all) => realAndFalse(within(all, each)))]),
  );
  return `${totals}\n\n${details}`;
}

function switchingTable({ ours, typos }: Tools, repositories: readonly Repository[]): string {
  const [found = [], before = []] = labelledFindings([ours, typos], repositories);
  const cells = (peer: readonly Labelled[], own: readonly Labelled[]): number[] => {
    const added = missingFrom(peer, own);
    return [peer.length, added.length, countFalse(added)];
  };
  return markdownTable(
    ["With its own typos config", "typos' findings", "New findings", "False among them"],
    [
      ...repositories.map((each) => [each.name, ...cells(within(before, each), within(found, each))]),
      ["All", ...cells(before, found)],
    ],
  );
}

function main(): void {
  const { values } = parseArgs({
    options: {
      checkouts: { type: "string" },
      tuned: { type: "boolean" },
      typos: { type: "string", default: "typos" },
      previous: { type: "string" },
    },
  });
  if (!values.checkouts) throw new Error(USAGE);
  const typos = typosLike("typos", [values.typos]);
  const tools: Tools = {
    ours: ourTool(),
    previous: values.previous ? [typosLike("previous release", [process.execPath, resolve(values.previous)])] : [],
    typos: { ...typos, name: `typos ${typos.version}` },
  };
  const repositories = readRepositories(resolve(values.checkouts), values.tuned ? "tuned" : "unseen");
  const plain = repositories.filter(({ ownConfig }) => !ownConfig);
  const configured = repositories.filter(({ ownConfig }) => ownConfig);
  if (plain.length > 0) console.log(precisionTables(tools, plain));
  if (configured.length > 0) console.log(`\n${switchingTable(tools, configured)}`);
}

try {
  main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
