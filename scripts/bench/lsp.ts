// Measures the built language server over the real protocol: the recheck of a large file, and memory across reloads.
// typos:words recieve
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node.js";

const LINES = 10_000;
const TYPO_EVERY_LINES = 100;
const KEYSTROKES = 500;
const TARGET_MS = 10;
const RELOAD_ROUNDS = 5;
const RELOADS_A_ROUND = 200;
const LISTED_WORDS = 5000;
/** A reload that kept its word list would add far more than this over the rounds. */
const MAX_GROWTH_MB = 2;
/** The regex engine grows by up to 32 MB and is then replaced, so what lies outside the heap has a ceiling instead. */
const MAX_EXTERNAL_MB = 64;

/** Loaded into the server, to answer with its processor time or its live memory. `external` takes in WebAssembly's. */
const PROBE = `process.on("message", (question) => {
  if (question === "time") return process.send(process.cpuUsage());
  gc();
  setTimeout(() => { gc(); process.send(process.memoryUsage()); }, 100);
});`;

/** This project's own source, with typos put in. The first line is not ASCII, which is the slower case. */
function largeText(): string {
  const names = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((name) => /^[^.]+\.ts$/.test(name));
  const texts = names.sort().map((name) => readFileSync(join("src", name), "utf8"));
  // A file with a directive has examples, which would be hundreds of further typos.
  const plain = texts.flatMap((text) => (text.includes("typos:") ? [] : text.split("\n")));
  const lineAt = (index: number): string =>
    index % TYPO_EVERY_LINES === 0 ? "// We recieve a café here." : (plain[index % plain.length] ?? "");
  return Array.from({ length: LINES }, (_, index) => `${lineAt(index)}\n`).join("");
}

const folder = mkdtempSync(join(tmpdir(), "typos-bench-"));
const uri = pathToFileURL(join(folder, "large.ts")).href;
const text = largeText();

async function startServer(encoding: string) {
  const probe = ["--expose-gc", "--import", `data:text/javascript,${encodeURIComponent(PROBE)}`];
  const server = spawn(process.execPath, [...probe, "dist/typos-lsp.cjs"], {
    stdio: ["pipe", "pipe", "inherit", "ipc"],
  });
  if (!server.stdin || !server.stdout) throw new Error("The server has no pipes.");
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  connection.listen();
  await connection.sendRequest("initialize", {
    rootUri: pathToFileURL(folder).href,
    capabilities: { general: { positionEncodings: [encoding] } },
  });
  /** Sends a notification, and waits for the diagnostics that follow. */
  async function check(method: string, params: object): Promise<void> {
    const count = await new Promise<number>((resolve) => {
      connection.onNotification("textDocument/publishDiagnostics", ({ diagnostics }) => resolve(diagnostics.length));
      void connection.sendNotification(`textDocument/${method}`, params);
    });
    if (count < LINES / TYPO_EVERY_LINES) throw new Error(`Only ${count} diagnostics came.`);
  }
  await check("didOpen", { textDocument: { uri, languageId: "typescript", version: 0, text } });
  return { server, check };
}

async function measureTyping(encoding: string): Promise<boolean> {
  const { server, check } = await startServer(encoding);
  async function processorMs(): Promise<number> {
    server.send("time");
    const [{ user, system }] = await once(server, "message");
    return (user + system) / 1000;
  }
  const busyBefore = await processorMs();
  const times: number[] = [];
  for (let version = 1; version <= KEYSTROKES; version++) {
    const position = { line: LINES / 2 + 1, character: 0 };
    const contentChanges = [{ range: { start: position, end: position }, text: version % 6 === 0 ? " " : "x" }];
    const start = performance.now();
    await check("didChange", { textDocument: { uri, version }, contentChanges });
    times.push(performance.now() - start);
  }
  const busy = ((await processorMs()) - busyBefore) / KEYSTROKES;
  server.kill();
  times.sort((a, b) => a - b);
  const [median = 0, slow = 0] = [0.5, 0.95].map((share) => times[Math.floor(share * times.length)]);
  console.log(
    `recheck in ${encoding}: median ${median.toFixed(1)} ms, 95th percentile ${slow.toFixed(1)} ms, mean processor time ${busy.toFixed(1)} ms`,
  );
  return median < TARGET_MS;
}

async function measureReloads(): Promise<boolean> {
  const { server, check } = await startServer("utf-16");
  writeFileSync(join(folder, "words"), Array.from({ length: LISTED_WORDS }, (_, index) => `word${index}\n`).join(""));
  const heaps: number[] = [];
  const externals: number[] = [];
  for (let reloads = 1; reloads <= RELOAD_ROUNDS * RELOADS_A_ROUND; reloads++) {
    // The padding changes the size, in case the file system's clock is coarse.
    const config = `[default]\nword-lists = ["words"]\nextend-ignore-re = ['id${reloads}-\\w+']\n${" ".repeat(reloads % 2)}`;
    writeFileSync(join(folder, "next"), config);
    renameSync(join(folder, "next"), join(folder, "typos.toml"));
    await check("didSave", { textDocument: { uri } });
    if (reloads % RELOADS_A_ROUND !== 0) continue;
    server.send("memory");
    const [usage] = await once(server, "message");
    const [heap = 0, external = 0, resident = 0] = [usage.heapUsed, usage.external, usage.rss].map(
      (bytes) => bytes / 1e6,
    );
    heaps.push(heap);
    externals.push(external);
    console.log(
      `${reloads} reloads: heap ${heap.toFixed(1)}, external ${external.toFixed(0)}, resident ${resident.toFixed(0)} MB`,
    );
  }
  server.kill();
  return (heaps.at(-1) ?? 0) - (heaps[0] ?? 0) < MAX_GROWTH_MB && Math.max(...externals) < MAX_EXTERNAL_MB;
}

try {
  console.log(`${LINES} lines, ${Math.round(text.length / 1000)} kB, ${LINES / TYPO_EVERY_LINES} typos`);
  const met = [await measureTyping("utf-16"), await measureTyping("utf-8"), await measureReloads()];
  if (met.includes(false)) {
    console.error(
      `Missed a target: median ${TARGET_MS} ms, heap growth ${MAX_GROWTH_MB} MB, external ${MAX_EXTERNAL_MB} MB.`,
    );
    process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
