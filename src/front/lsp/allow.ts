import type { TextEdit } from "vscode-languageserver/node.js";
import { TyposError } from "../../core/errors.js";
import { allowWordInFile, withAllowedWord } from "../../stages/config/allow-word.js";
import { readDocument } from "../../stages/config/loader.js";
import type { Documents } from "./documents.js";
import type { OpenDocument } from "./open-document.js";

function isSaved({ text }: OpenDocument, key: string): boolean {
  const plain = (content: string): string => content.replace(/^\ufeff|\r/g, "").trimEnd();
  try {
    return plain(readDocument(key).text) === plain(text);
  } catch {
    return false;
  }
}

/** Replaces only the lines that differ, so that the editor keeps its cursor and marks. */
function editTo(document: OpenDocument, wanted: string): TextEdit {
  const [old = [], next = []] = [document.text, wanted].map((text) => text.split(/(?<=\n)/));
  let start = 0;
  let end = document.text.length;
  while (old.length > 0 && old.at(-1) === next.at(-1)) {
    end -= old.pop()?.length ?? 0;
    next.pop();
  }
  let same = 0;
  while (same < old.length && old[same] === next[same]) start += old[same++]?.length ?? 0;
  return { range: document.rangeMaker()(start, end), newText: next.slice(same).join("") };
}

/**
 * Runs the command that allows a word, and gives what the user should be told, if anything. A config with unsaved
 * changes is edited in its buffer, since a write to the file would be lost.
 */
export async function allowWord(
  documents: Documents,
  [uri, word, config]: readonly unknown[],
  applyEdit: (document: OpenDocument, edit: TextEdit) => Promise<boolean>,
): Promise<string | undefined> {
  const { workspace } = documents;
  const document = documents.get(String(uri));
  if (!document || typeof word !== "string" || typeof config !== "string") {
    throw new TyposError("allowing a word takes an open document, the word and a config");
  }
  documents.refresh();
  if (!workspace.configsFor(workspace.placeOf(document)).includes(config)) {
    throw new TyposError(`${config} is not a config of this document`);
  }
  const buffer = documents.all.find((each) => {
    const { key, isFile } = workspace.placeOf(each);
    return isFile && key === config;
  });
  if (buffer && !isSaved(buffer, config)) {
    const isApplied = await applyEdit(buffer, editTo(buffer, withAllowedWord(buffer.text, config, word)));
    if (!isApplied) throw new TyposError(`${config} has unsaved changes; save it, and allow the word again`);
    return `\`${word}\` is allowed once you save ${config}`;
  }
  allowWordInFile(config, word);
  documents.refresh();
  const report = await documents.reportFor(document.uri);
  const isStillFound = report?.marks.some(({ finding }) => finding.typo === word);
  return isStillFound ? `\`${word}\` is allowed in ${config}, but another config overrides that` : undefined;
}
