import { propose } from "../../src/stages/init/propose.js";
import { toPrefix } from "../../src/system/paths.js";
import { sandbox } from "../support/sandbox.js";

/** What `--init` makes of these files, and each finding that is left under it as `path:line:typo`. */
export async function proposalFor(files) {
  const warnings = [];
  const proposal = await propose(toPrefix(sandbox(files).root), (message) => warnings.push(message));
  const left = proposal.survey.files.flatMap(({ path, findings }) =>
    findings.map(({ lineNumber, typo }) => `${path}:${lineNumber}:${typo}`),
  );
  const checked = proposal.survey.files.map(({ path }) => path);
  return { ...proposal, left, checked, warnings, toml: proposal.draft.toToml() };
}

const TREE = "a.po docs/a.md docs/old/a.md docs/old/b.po src/docs/a.md src/gen_a.c src/old".split(" ");

/** The files of a small tree that are not checked under these configs. */
export async function skippedUnder(configs) {
  const { checked } = await proposalFor({ ...Object.fromEntries(TREE.map((path) => [path, ""])), ...configs });
  return TREE.filter((path) => !checked.includes(path)).join(" ");
}
