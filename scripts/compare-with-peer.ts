// Compares our JSON with that of crate-ci/typos on a tree, and sorts each difference into a kind.
// usage: npm run compare -- PEER_BINARY TREE [FLAG...]
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { assetPath } from "../src/system/assets.js";

interface Message {
  readonly type: string;
  readonly path: string;
  readonly line_num?: number;
  readonly byte_offset?: number;
  readonly typo: string;
  readonly rule?: string;
  readonly line: string;
}

const EXAMPLES = Number(process.env.EXAMPLES ?? 3);
const [peerArgument, tree, ...flags] = process.argv.slice(2);
if (!peerArgument || !tree) {
  console.error("usage: npm run compare -- PEER_BINARY TREE [FLAG...]");
  process.exit(64);
}
const PEER = [/[\\/]/.test(peerArgument) ? resolve(peerArgument) : peerArgument];
const OURS = [process.execPath, assetPath("typos.cjs")];

function run([program = "", ...lead]: readonly string[], args: readonly string[], input?: string): Message[] {
  const options = { cwd: tree, input, encoding: "utf8", maxBuffer: 1 << 29 } as const;
  const { status, stdout, stderr, error } = spawnSync(program, [...lead, "--format", "json", ...args], options);
  if (error || (status !== 0 && status !== 2)) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return stdout.split("\n").flatMap((line) => (line ? { ...JSON.parse(line), line } : []));
}

function placeOf({ path, line_num = 0, byte_offset, typo }: Message): string {
  return `${path}:${line_num}:${byte_offset}:${typo}`;
}

function byPlace(messages: readonly Message[], type: string): Map<string, Message> {
  return new Map(messages.filter((message) => message.type === type).map((message) => [placeOf(message), message]));
}

/** Which of these words a tool's dictionary has, asked with no config and no context. */
function listedBy(tool: readonly string[], messages: Iterable<Message>): Set<string> {
  const words = [...new Set([...messages].map(({ typo }) => typo.toLowerCase()))];
  const args = ["--isolated", ...flags, ...(tool === OURS ? ["--show-skipped"] : []), "-"];
  return new Set(run(tool, args, words.join("\n")).map(({ typo }) => typo));
}

function filesOf(tool: readonly string[]): Set<string> {
  return new Set(run(tool, [...flags, "--files"]).flatMap(({ type, path }) => (type === "file" ? path : [])));
}

const ourMessages = run(OURS, [...flags, "--show-skipped"]);
const [ours, excused, theirs] = [
  byPlace(ourMessages, "typo"),
  byPlace(ourMessages, "skipped"),
  byPlace(run(PEER, flags), "typo"),
];
const [ourFiles, theirFiles] = [filesOf(OURS), filesOf(PEER)];
const [weList, theyList] = [listedBy(OURS, theirs.values()), listedBy(PEER, ours.values())];

const kinds = new Map<string, string[]>();
function note(kind: string, example: string): void {
  const examples = kinds.get(kind) ?? [];
  examples.push(example);
  kinds.set(kind, examples);
}

function kindOfTheirs(place: string, { line, path, typo }: Message): string {
  const same = ours.get(place);
  if (same) return same.line === line ? "both: the same bytes" : "both: other corrections";
  if (excused.has(place)) return `peer only: excused by ${excused.get(place)?.rule}`;
  if (!ourFiles.has(path)) return "peer only: in a file that we skip";
  return weList.has(typo.toLowerCase()) ? "peer only: in a token that we skip" : "peer only: not in our dictionary";
}

function kindOfOurs({ path, typo }: Message): string {
  if (!theirFiles.has(path)) return "ours only: in a file that the peer skips";
  return theyList.has(typo.toLowerCase())
    ? "ours only: in a token that the peer skips"
    : "ours only: not in the peer's dictionary";
}

for (const [place, message] of theirs) note(kindOfTheirs(place, message), place);
for (const [place, message] of ours) if (!theirs.has(place)) note(kindOfOurs(message), place);
for (const path of theirFiles) if (!ourFiles.has(path)) note("files: only the peer checks", path);
for (const path of ourFiles) if (!theirFiles.has(path)) note("files: only we check", path);

console.log(`peer: ${theirs.size} findings in ${theirFiles.size} files; ours: ${ours.size} in ${ourFiles.size}`);
for (const [kind, examples] of [...kinds].sort()) {
  console.log(`${String(examples.length).padStart(7)}  ${kind}`);
  const step = Math.ceil(examples.length / EXAMPLES);
  for (const example of examples.sort().filter((_, index) => index % step === 0)) console.log(`           ${example}`);
}
