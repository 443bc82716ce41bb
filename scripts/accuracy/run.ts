// Prints the tables of docs/accuracy.md.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { isCounted, isInMinifiedFile, type Repository, readLabels, readRepositories } from "./corpus.js";
import { countFalse, countReal, distinctWords, type Labelled, missingFrom } from "./precision.js";
import { inIdentifier, inSentence, measureRecall, readFixes } from "./recall.js";
import { reviewSheet } from "./review.js";
import { markdownTable, percent, share } from "./table.js";
import { allTools, findTools, type Tool, type Tools } from "./tools.js";

const USAGE = `usage: npm run bench:accuracy -- [--fixes <fixes.csv>] [--checkouts <folder>]
       [--typos <command>] [--codespell <command>]`;
const SAMPLE_SIZE = 300;

const heads = (tools: Tools): string[] => allTools(tools).map(({ name, version }) => `${name} ${version}`);

function recallTable(tools: Tools, path: string): string {
  const fixes = readFixes(path);
  const sentences = allTools(tools).map((tool) => measureRecall(tool, fixes, inSentence));
  const identifiers = allTools(tools).map((tool) => measureRecall(tool, fixes, inIdentifier));
  return markdownTable(
    [`Of ${fixes.length} typos that people fixed`, ...heads(tools)],
    [
      ["Found in a comment sentence", ...sentences.map(({ found }) => percent(found, fixes.length))],
      ["Found inside an identifier", ...identifiers.map(({ found }) => percent(found, fixes.length))],
      ["Given a sole correction that is wrong", ...sentences.map((each) => percent(each.wronglyFixed, fixes.length))],
    ],
  );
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

const realAndFalse = (findings: readonly Labelled[]): string => `${countReal(findings)} / ${countFalse(findings)}`;
const shareOfReal = (words: readonly boolean[]): string => share(words.filter(Boolean).length, words.length);

function precisionTables(tools: Tools, repositories: readonly Repository[], kind: string): string {
  const results = labelledFindings(allTools(tools), repositories);
  const [, typos = []] = results;
  const wanted = typos.filter(({ isReal }) => isReal);
  const wantedInSource = repositories.flatMap((repository) =>
    within(wanted, repository).filter((each) => !isInMinifiedFile(repository.folder, each)),
  );
  const kept = (of: readonly Labelled[]): string[] =>
    results.map((each) => share(of.length - missingFrom(each, of).length, of.length));
  const totals = markdownTable(
    [`In ${repositories.length} ${kind} repositories, with no config`, ...heads(tools)],
    [
      ["Real findings", ...results.map(countReal)],
      ["False findings", ...results.map(countFalse)],
      ["False findings, against typos'", ...results.map((each) => percent(countFalse(each), countFalse(typos)))],
      [
        `Distinct words that are real, sample of ${SAMPLE_SIZE}`,
        ...results.map((each) => shareOfReal(distinctWords(each).slice(0, SAMPLE_SIZE))),
      ],
      ["Distinct words that are real, all", ...results.map((each) => shareOfReal(distinctWords(each)))],
      ["typos' real findings that are kept", ...kept(wanted)],
      ["The same, outside minified files", ...kept(wantedInSource)],
    ],
  );
  const details = markdownTable(
    ["Real / false findings", "Language", ...allTools(tools).map(({ name }) => name)],
    repositories.map((each) => [each.name, each.language, ...results.map((all) => realAndFalse(within(all, each)))]),
  );
  return `${totals}\n\n${details}`;
}

function switchingTable({ ours, typos }: Tools, repositories: readonly Repository[], kind: string): string {
  const [found = [], before = []] = labelledFindings([ours, typos], repositories);
  const cells = (peer: readonly Labelled[], own: readonly Labelled[]): number[] => {
    const added = missingFrom(peer, own);
    return [peer.length, added.length, countFalse(added)];
  };
  return markdownTable(
    [`With its own typos config, ${kind}`, "typos' findings", "New findings", "False among them"],
    [
      ...repositories.map((each) => [each.name, ...cells(within(before, each), within(found, each))]),
      ["All", ...cells(before, found)],
    ],
  );
}

function main(): void {
  const { values } = parseArgs({
    options: {
      fixes: { type: "string" },
      checkouts: { type: "string" },
      typos: { type: "string", default: "typos" },
      codespell: { type: "string", default: "codespell" },
    },
  });
  if (!values.fixes && !values.checkouts) throw new Error(USAGE);
  const tools = findTools(values.typos, values.codespell);
  if (values.fixes) console.log(`${recallTable(tools, values.fixes)}\n`);
  if (!values.checkouts) return;
  const repositories = readRepositories(resolve(values.checkouts));
  for (const kind of ["unseen", "tuned-on"]) {
    const group = repositories.filter(({ isTunedOn }) => isTunedOn === (kind === "tuned-on"));
    const plain = group.filter(({ ownConfig }) => !ownConfig);
    const configured = group.filter(({ ownConfig }) => ownConfig);
    console.log(`${precisionTables(tools, plain, kind)}\n\n${switchingTable(tools, configured, kind)}\n`);
  }
}

try {
  main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
