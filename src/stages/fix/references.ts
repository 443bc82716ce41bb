import { readdirSync } from "node:fs";
import { posix } from "node:path";
import { automaticCorrection, type Finding } from "../../core/check/finding.js";
import { folderOf, nameOf, resolveLinks, systemPath } from "../../system/paths.js";
import type { FileTask } from "../files/project.js";

const NAME_BEFORE = /[\p{L}\p{N}_.@+~-]*$/u;
const NAME_AFTER = /^[\p{L}\p{N}_.@+~-]*/u;
const FOLDERS_BEFORE = /(?:[\p{L}\p{N}_.@+~-]*[\\/])*$/u;
const IMPORT_LINE =
  /^\s*(?:(?:pub\S*|export)\s+)?(?:import|from|use|mod|using|package|source|extern crate)\s+[\w.:,{ ]*$/;
const LINK_OR_CALL =
  /(?:\]\(|\]:\s+|\[\[|\b(?:href|src)=["']?|\\(?:input|include)\{|\b(?:from|import|require\w*|include\w*|load)\s*\(?\s*["'<])$/;

function stemOf(name: string): string {
  return name.replace(/(?<=.)\..*/s, "");
}

function addTo(index: Map<string, Set<string>>, name: string, key: string): void {
  index.set(name, (index.get(name) ?? new Set()).add(key));
}

/** The part of a path or an import that holds a typo. */
interface Mention {
  readonly name: string;
  readonly corrected: string;
  /** The folders that are written before the name. */
  readonly folders: string;
  /** It stands where a file may be named without its extension. */
  readonly mayBeBare: boolean;
}

function mentionsOf({ typo, excerpt }: Finding, correction: string): Mention[] {
  const { before = "", after = "" } = excerpt ?? {};
  const head = NAME_BEFORE.exec(before)?.[0] ?? "";
  const tail = (NAME_AFTER.exec(after)?.[0] ?? "").replace(/\.+$/, "");
  const lead = before.slice(0, before.length - head.length);
  const folders = FOLDERS_BEFORE.exec(lead)?.[0] ?? "";
  const isImport = IMPORT_LINE.test(lead);
  const mayBeBare = isImport || folders !== "" || /^[\\/]/.test(after.slice(tail.length)) || LINK_OR_CALL.test(lead);
  const mention = (start: string, end: string, inFolders: string): Mention => ({
    name: start + typo + end,
    corrected: start + correction + end,
    folders: inFolders.replaceAll("\\", "/"),
    mayBeBare,
  });
  const whole = mention(head, tail, folders);
  if (!isImport) return [whole];
  // In `import a.b.c` each part may be a file or a folder.
  const partStart = head.lastIndexOf(".") + 1;
  return [
    whole,
    mention(head.slice(partStart), tail.split(".")[0] ?? "", head.slice(0, partStart).replaceAll(".", "/")),
  ];
}

/** Knows the files and folders that a text may refer to, so that a fix does not cut a link or an import. */
export class References {
  private readonly keys: string[] = [];
  private readonly linkTargets = new Set<string>();
  private readonly listedFolders = new Map<string, Map<string, Set<string>>>();
  private seenByName: Map<string, Set<string>> | undefined;

  /** Call it for every file of the run, before any `holdBackFixes`. */
  addFile({ key }: FileTask): void {
    this.keys.push(key);
  }

  addLink(key: string): void {
    try {
      const target = resolveLinks(key);
      if (target !== key) this.linkTargets.add(target);
    } catch {
      // A link that leads nowhere protects nothing.
    }
  }

  isLinkTarget(key: string): boolean {
    return this.linkTargets.has(key);
  }

  /** Holds back each fix that would cut a reference. `newNames` maps the keys of renamed files to their new names. */
  holdBackFixes(task: FileTask, findings: readonly Finding[], newNames: ReadonlyMap<string, string>): void {
    const importedNames = new Map<string, string>();
    const fixable = findings.filter((finding) => finding.lineNumber > 0 && automaticCorrection(finding) !== undefined);
    for (const finding of fixable) {
      for (const mention of mentionsOf(finding, finding.corrections[0] ?? "")) {
        const isKept = (key: string): boolean => {
          const newName = newNames.get(key);
          return newName === undefined || (newName !== mention.corrected && stemOf(newName) !== mention.corrected);
        };
        const target = this.targetsOf(task, mention).find(isKept);
        if (target === undefined) continue;
        finding.heldBack = `it refers to ${nameOf(target)}, which is not being renamed`;
        if (IMPORT_LINE.test(finding.excerpt?.before ?? "")) importedNames.set(finding.typo, finding.heldBack);
      }
    }
    // A module that keeps its name is used under that name in the rest of the file.
    for (const finding of fixable) finding.heldBack ??= importedNames.get(finding.typo);
  }

  /** Looks beside the file and at the project's root; failing that, among all files of the run, as a search path may. */
  private targetsOf({ key, file }: FileTask, { name, folders, mayBeBare }: Mention): string[] {
    if (!mayBeBare && !name.includes(".")) return [];
    const bases = [folderOf(key), key.slice(0, key.length - file.path.length)];
    const near = bases.map((base) => this.entriesOf(posix.join(base, folders)).get(name)).find(Boolean);
    this.seenByName ??= this.indexSeenPaths();
    return [...(near ?? this.seenByName.get(name) ?? [])];
  }

  private entriesOf(prefix: string): Map<string, Set<string>> {
    let index = this.listedFolders.get(prefix);
    if (!index) {
      index = new Map();
      for (const name of listOrNothing(prefix))
        for (const each of [name, stemOf(name)]) addTo(index, each, prefix + name);
      this.listedFolders.set(prefix, index);
    }
    return index;
  }

  private indexSeenPaths(): Map<string, Set<string>> {
    const index = new Map<string, Set<string>>();
    for (const file of this.keys) {
      for (let key = file; key.includes("/") && !index.get(nameOf(key))?.has(key); key = folderOf(key).slice(0, -1)) {
        const name = nameOf(key);
        addTo(index, name, key);
        addTo(index, stemOf(name), key);
      }
    }
    return index;
  }
}

function listOrNothing(prefix: string): string[] {
  try {
    return readdirSync(systemPath(prefix));
  } catch {
    return [];
  }
}
