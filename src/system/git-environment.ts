// Variables such as GIT_DIR and GIT_INDEX_FILE speak of one repository. A run may meet several, and starts git at the
// top of each, not where those variables were set.
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { folderOf, realPrefix } from "./paths.js";
import { readOptionalText } from "./read.js";

const OF_ONE_REPOSITORY = [
  "GIT_ALTERNATE_OBJECT_DIRECTORIES",
  "GIT_COMMON_DIR",
  "GIT_GRAFT_FILE",
  "GIT_OBJECT_DIRECTORY",
  "GIT_SHALLOW_FILE",
];

/** What the `.git` in a folder stands for: itself, or where the file of a worktree or a submodule points. */
function ownGitFolder(prefix: string): string {
  const pointer = /^gitdir: (.*)/.exec(readOptionalText(`${prefix}.git`))?.[1]?.trim();
  return realPrefix(resolve(prefix, pointer ?? ".git"));
}

/** The nearest folder that holds a `.git`, at or above a prefix. */
function holderOfGit(prefix: string): string | undefined {
  let folder = prefix;
  while (folder !== "" && !existsSync(`${folder}.git`)) folder = folderOf(folder.slice(0, -1));
  return folder || undefined;
}

interface NamedRepository {
  readonly workTree: string;
  readonly gitFolder: string;
}

let named: { readonly repository: NamedRepository | undefined } | undefined;

function findNamedRepository(): NamedRepository | undefined {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  if (!GIT_DIR && !GIT_WORK_TREE) return undefined;
  const cwd = realPrefix(process.cwd());
  const found = holderOfGit(cwd);
  const foundGitFolder = found && ownGitFolder(found);
  const gitFolder = GIT_DIR ? realPrefix(resolve(GIT_DIR)) : foundGitFolder;
  // Git sets GIT_DIR for a hook, which may then change to another folder or repository.
  if (!gitFolder || (found && !GIT_WORK_TREE)) return undefined;
  const workTree = GIT_WORK_TREE ? realPrefix(resolve(GIT_WORK_TREE)) : cwd;
  const isOrdinary = found && gitFolder === foundGitFolder && workTree.startsWith(found);
  return isOrdinary ? undefined : { workTree, gitFolder };
}

function namedRepository(): NamedRepository | undefined {
  named ??= { repository: findNamedRepository() };
  return named.repository;
}

/** The prefix of a working tree that only GIT_DIR or GIT_WORK_TREE tells of. It is a root without a `.git`. */
export function namedWorkTree(): string | undefined {
  return namedRepository()?.workTree;
}

/** The prefix of the git folder of a repository's root. */
export function gitFolderOf(root: string): string {
  const repository = namedRepository();
  return repository?.workTree === root ? repository.gitFolder : ownGitFolder(root);
}

/** The top of the innermost working tree around a prefix. */
export function rootAround(prefix: string): string | undefined {
  const [found, workTree] = [holderOfGit(prefix), namedWorkTree()];
  return workTree && prefix.startsWith(workTree) && workTree.length >= (found?.length ?? 0) ? workTree : found;
}

/** An index in a git folder is that repository's. One elsewhere was made for the repository that we were started in. */
function indexFor(root: string, isStartedIn: boolean): string | undefined {
  const { GIT_INDEX_FILE } = process.env;
  if (!GIT_INDEX_FILE) return undefined;
  const index = resolve(root, GIT_INDEX_FILE);
  const folder = realPrefix(dirname(index));
  if (folder === gitFolderOf(root)) return index;
  return isStartedIn && existsSync(index) && !existsSync(`${folder}HEAD`) ? index : undefined;
}

/** The environment for a git that runs in a folder. */
export function environmentFor(folder: string): NodeJS.ProcessEnv {
  const prefix = realPrefix(resolve(folder));
  const root = rootAround(prefix) ?? prefix;
  const repository = namedRepository();
  const isNamed = repository?.workTree === root;
  const isStartedIn = root === (repository?.workTree ?? holderOfGit(realPrefix(process.cwd())));
  return {
    ...process.env,
    ...(isStartedIn ? {} : Object.fromEntries(OF_ONE_REPOSITORY.map((name) => [name, undefined]))),
    GIT_DIR: isNamed ? repository.gitFolder : undefined,
    GIT_WORK_TREE: isNamed ? root : undefined,
    GIT_INDEX_FILE: indexFor(root, isStartedIn),
    // It would override the count of context lines that we ask for.
    GIT_DIFF_OPTS: undefined,
    // It would make `git config` read one file alone, and miss what the other commands obey.
    GIT_CONFIG: undefined,
    GIT_OPTIONAL_LOCKS: "0",
    // On Windows, what git starts in turn is not looked for in the working directory either.
    NoDefaultCurrentDirectoryInExePath: "1",
  };
}
