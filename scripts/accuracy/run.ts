// Prints the tables of real and false findings in docs/accuracy.md.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { isCounted, isInMinifiedFile, isPhrase, type Repository, readLabels, readRepositories } from "./corpus.js";
import { fixesTable } from "./fixes.js";
import {
  countFalse,
  countReal,
  distinctWords,
  type Labelled,
  median,
  missingFrom,
  precisionOf,
  withLabels,
} from "./precision.js";
import { reviewSheet } from "./review.js";
import { markdownTable, percent, share } from "./table.js";
import { ourTool, type Tool, typosLike } from "./tools.js";

const USAGE = `usage: npm run bench:accuracy -- --checkouts <folder> [--tuned] [--review]
       [--typos <command>] [--previous <typos.cjs of an earlier release>]`;

interface Tools {
  readonly ours: Tool;
  readonly previous: readonly Tool[];
  readonly typos: Tool;
}

interface Results {
  /** For each tool, its findings that have a label. */
  readonly labelled: Labelled[][];
  /** For each tool, how many have none. No other figure counts them. */
  readonly unlabelled: number[];
}

/** `review` prints the findings that lack a label, to label them by. */
function resultsOf(tools: readonly Tool[], repositories: readonly Repository[], review: boolean): Results {
  const results: Results = { labelled: tools.map(() => []), unlabelled: tools.map(() => 0) };
  for (const repository of repositories) {
    const labelOf = readLabels(repository);
    const toReview = tools.flatMap((tool, index) => {
      const all = tool.check(repository.folder, repository.ownConfig);
      const counted = all.filter((each) => isCounted(repository.folder, each));
      const { labelled, unlabelled } = withLabels(counted, repository.name, labelOf);
      results.labelled[index] = results.labelled[index]?.concat(labelled) ?? labelled;
      results.unlabelled[index] = (results.unlabelled[index] ?? 0) + unlabelled.length;
      return unlabelled;
    });
    if (review && toReview.length > 0) console.log(`# ${repository.name}\n${reviewSheet(repository.folder, toReview)}`);
  }
  return results;
}

const within = (findings: readonly Labelled[], { name }: Repository): Labelled[] =>
  findings.filter(({ repository }) => repository === name);

const realAndFalse = (findings: readonly Labelled[]): string =>
  `${countReal(findings)} / ${countFalse(findings)} (${percent(countReal(findings), findings.length)})`;
const wordsOf = (findings: readonly Labelled[]): Labelled[] => findings.filter((each) => !isPhrase(each));
const areReal = (findings: readonly Labelled[]): boolean[] => findings.map(({ isReal }) => isReal);
const shareOfReal = (words: readonly boolean[]): string => share(words.filter(Boolean).length, words.length);

function precisionTables(
  { ours, previous, typos }: Tools,
  repositories: readonly Repository[],
  review: boolean,
): string {
  const tools = [ours, ...previous, typos];
  const { labelled: results, unlabelled } = resultsOf(tools, repositories, review);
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
      ["Findings without a label, not counted", ...unlabelled],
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
  return [totals, details, fixesTable(results[0] ?? [], repositories)].join("\n\n");
}

function switchingTable({ ours, typos }: Tools, repositories: readonly Repository[], review: boolean): string {
  const { labelled, unlabelled } = resultsOf([ours, typos], repositories, review);
  const [found = [], before = []] = labelled;
  const cells = (peer: readonly Labelled[], own: readonly Labelled[]): number[] => {
    const added = missingFrom(peer, own);
    return [peer.length, added.length, countFalse(added)];
  };
  return markdownTable(
    ["With its own typos config", "typos' findings", "New findings", "False among them"],
    [
      ...repositories.map((each) => [each.name, ...cells(within(before, each), within(found, each))]),
      ["All", ...cells(before, found)],
      ["Without a label, not counted", unlabelled[1] ?? 0, unlabelled[0] ?? 0, ""],
    ],
  );
}

function main(): void {
  const { values } = parseArgs({
    options: {
      checkouts: { type: "string" },
      tuned: { type: "boolean" },
      review: { type: "boolean", default: false },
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
  const { repositories, absent } = readRepositories(resolve(values.checkouts), values.tuned ? "tuned" : "unseen");
  if (repositories.length === 0) throw new Error(`${values.checkouts} holds none of ${absent.join(", ")}`);
  if (absent.length > 0) console.log(`Not checked out, so left out: ${absent.join(", ")}\n`);
  const plain = repositories.filter(({ ownConfig }) => !ownConfig);
  const configured = repositories.filter(({ ownConfig }) => ownConfig);
  if (plain.length > 0) console.log(precisionTables(tools, plain, values.review));
  if (configured.length > 0) console.log(`\n${switchingTable(tools, configured, values.review)}`);
}

try {
  main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
