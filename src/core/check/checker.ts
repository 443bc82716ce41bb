import type { Dictionary } from "../dictionary/dictionary.js";
import type { FileFacts, ProjectFacts } from "../place/file-facts.js";
import { NEGATIVE_STEMS } from "../scan/contractions.js";
import { type ByteReader, readerOf, sniffEncoding, startsWithUtf8Mark, transcodingReader } from "../text/encoding.js";
import { nameOf } from "../text/path-parts.js";
import { offsetConverter } from "../text/positions.js";
import { decode, encode, encodeInto } from "../text/utf8.js";
import { isManifest, typosTableRanges } from "../toml/manifest.js";
import { fill, forEachBlock } from "./blocks.js";
import { type CompiledPolicy, compilePolicy } from "./compiled-policy.js";
import { DIRECTIVE_TRIGGERS } from "./directives.js";
import { HEAD_BYTES } from "./file-context.js";
import type { Finding } from "./finding.js";
import { generatedKind } from "./generated-files.js";
import { Pattern } from "./pattern.js";
import type { Policy } from "./policy.js";
import { type CheckOptions, mayLeaveOut, TextScan } from "./text-scan.js";

export type SkipReason = "binary" | "minified" | "source map";

/** A file to check, as far as the core knows it. */
export interface Subject {
  readonly file: FileFacts;
  readonly policy: Policy;
  /** It was walked to, not named, so it is passed over if it is minified. */
  readonly walked?: boolean;
}

export interface TextResult {
  readonly findings: Finding[];
  readonly skipped?: SkipReason;
  /** The whole text as UTF-8, if it has findings and the policy has scopes: `applyScopes` needs it. */
  readonly text?: Uint8Array;
}

export interface CheckerSetup {
  readonly project?: ProjectFacts;
  /** Less than the kernel holds, for tests. */
  readonly blockBytes?: number;
  readonly headBytes?: number;
}

const FIRST_READ_BYTES = 32 * 1024;

function withoutTyposTables(findings: Finding[], path: string, text: Uint8Array): Finding[] {
  const tables = typosTableRanges(path, decode(text));
  const indexOf = offsetConverter("utf-16", text);
  return findings.filter((finding) => {
    const index = indexOf(finding.byteOffset);
    return !tables.some(([start, end]) => start <= index && index < end);
  });
}

/** As in crate-ci/typos, the byte order mark of UTF-8 counts in the first line's columns, and that of wide text does not. */
function afterMark(finding: Finding, isWide: boolean): Finding {
  if (finding.lineNumber !== 1) return finding;
  if (!isWide) return { ...finding, countsMark: true };
  return { ...finding, byteColumn: finding.byteColumn - 3, characterColumn: finding.characterColumn - 1 };
}

/** The pure core: bytes and a policy in, findings out. It reads into the kernel, and does no input or output. */
export class Checker {
  private readonly buffer: Uint8Array;
  /** What is read before a file is known to be text. */
  private readonly firstPart: Uint8Array;
  private readonly project: ProjectFacts | undefined;
  private readonly headBytes: number;
  private compiledPolicies = new WeakMap<Policy, CompiledPolicy>();
  private readonly patterns = new Map<string, Pattern>();

  constructor(
    private readonly dictionary: Dictionary,
    { project, blockBytes, headBytes = HEAD_BYTES }: CheckerSetup = {},
  ) {
    this.project = project;
    this.headBytes = headBytes;
    this.buffer = dictionary.kernel.block.subarray(0, blockBytes);
    this.firstPart = this.buffer.subarray(0, FIRST_READ_BYTES);
    dictionary.kernel.addWords(encode(DIRECTIVE_TRIGGERS), true);
    dictionary.kernel.addSoundStems(encode(NEGATIVE_STEMS));
  }

  /** Checks the last part of the subject's path. */
  checkName({ file, policy }: Subject, options: CheckOptions = {}): Finding[] {
    if (!policy.checkFilename) return [];
    const { dictionary, project, headBytes } = this;
    const name = nameOf(file.path);
    const compiled = this.compile(policy);
    if (!compiled.tokenizesAll && !dictionary.kernel.mayNameAny(name, mayLeaveOut(policy, options, true))) return [];
    const bytes = encodeInto(name, this.buffer);
    const scan = new TextScan({ dictionary, compiled, options, file, inFileName: true, project, headBytes });
    scan.scanBlock({ bytes, start: 0, end: bytes.length, base: 0, isLast: true });
    return scan.finish();
  }

  checkBytes(bytes: Uint8Array, subject: Subject, options: CheckOptions = {}): TextResult {
    return this.checkStream(readerOf(bytes), subject, options);
  }

  /** Throws what `readBytes` throws, and a `TyposError` for a text that cannot be held in memory. */
  checkStream(readBytes: ByteReader, { file, policy, walked }: Subject, options: CheckOptions = {}): TextResult {
    if (!policy.checkFile) return { findings: [] };
    const { buffer, dictionary, project, headBytes } = this;
    let read = readBytes;
    let filled = fill(this.firstPart, 0, read);
    const encoding = sniffEncoding(buffer.subarray(0, filled));
    if (encoding === "binary" && !policy.binary) return { findings: [], skipped: "binary" };
    if (filled === this.firstPart.length) filled = fill(buffer, filled, read);
    const isWide = encoding !== "binary" && encoding !== "utf-8";
    if (isWide) {
      read = transcodingReader(encoding, buffer.subarray(0, filled), filled < buffer.length ? () => 0 : readBytes);
      filled = fill(buffer, 0, read);
    }
    const skipped = walked && policy.skipMinified ? generatedKind(file, buffer.subarray(0, filled)) : undefined;
    if (skipped) return { findings: [], skipped };

    const compiled = this.compile(policy);
    const scan = new TextScan({ dictionary, compiled, options, file, inFileName: false, project, headBytes });
    const holdsConfig = isManifest(file.path);
    const hasMark = filled >= 3 && startsWithUtf8Mark(buffer);
    let lastBlock = buffer;
    forEachBlock(buffer, filled, read, holdsConfig ? "nowhere" : compiled.cuts, headBytes, (block) => {
      scan.scanBlock(block);
      lastBlock = block.bytes;
    });
    let findings = scan.finish();
    if (hasMark) findings = findings.map((finding) => afterMark(finding, isWide));
    if (holdsConfig && findings.length > 0) findings = withoutTyposTables(findings, file.path, lastBlock);
    return findings.length > 0 && policy.scopes.length > 0 ? { findings, text: lastBlock.slice() } : { findings };
  }

  /** Frees the compiled regexes. The checker stays usable, and compiles them again on need. */
  forgetPolicies(): void {
    for (const pattern of this.patterns.values()) pattern.free();
    this.patterns.clear();
    this.compiledPolicies = new WeakMap();
  }

  private compile(policy: Policy): CompiledPolicy {
    let compiled = this.compiledPolicies.get(policy);
    if (!compiled) {
      compiled = compilePolicy(policy, this.dictionary, (source) => this.patternOf(source));
      this.compiledPolicies.set(policy, compiled);
    }
    return compiled;
  }

  private patternOf(source: string): Pattern {
    const pattern = this.patterns.get(source) ?? new Pattern(source);
    this.patterns.set(source, pattern);
    return pattern;
  }
}
