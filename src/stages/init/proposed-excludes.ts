import { type Role, roleOf } from "../../core/place/role.js";
import { folderOf } from "../../system/paths.js";
import { rolesIn, type Survey } from "./survey.js";

type ForeignRole = Extract<Role, "vendored" | "generated">;

export interface ProposedExclude {
  /** A folder's ends in a slash. */
  readonly path: string;
  readonly role: ForeignRole;
}

/** Fewer generated files than this do not make their folder a generator's. */
const LEAST_FILES_OF_A_FOLDER = 2;

const isForeign = (role: Role | undefined): role is ForeignRole => role === "vendored" || role === "generated";

/** Outermost first. */
function foldersAbove(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1));
}

/**
 * The folders that hold nothing of the project's own writing: the outermost whose name says so, or else one that holds
 * only such files. Such a file among others is proposed by itself. Below the top, only what has findings is.
 */
export function proposedExcludes(survey: Survey): ProposedExclude[] {
  const roles = rolesIn(survey);
  const ownFolders = new Set([...roles].flatMap(([path, role]) => (isForeign(role) ? [] : foldersAbove(path))));
  const fileCounts = new Map<string, number>();
  for (const path of roles.keys()) fileCounts.set(folderOf(path), (fileCounts.get(folderOf(path)) ?? 0) + 1);
  const isNamedForeign = (folder: string): boolean => isForeign(roleOf({ path: `${folder}x`, type: undefined }, ""));
  const isFilled = (folder: string): boolean => (fileCounts.get(folder) ?? 0) >= LEAST_FILES_OF_A_FOLDER;

  const proposed = new Map<string, ProposedExclude>();
  for (const { path, findings } of survey.files) {
    const role = roles.get(path);
    if (!isForeign(role)) continue;
    const folder = foldersAbove(path).find((each) => !ownFolders.has(each) && (isNamedForeign(each) || isFilled(each)));
    const excluded = folder ?? path;
    const isWorthALine = findings.length > 0 || foldersAbove(path)[0] === excluded;
    if (isWorthALine && !proposed.has(excluded)) proposed.set(excluded, { path: excluded, role });
  }
  return [...proposed.values()];
}
