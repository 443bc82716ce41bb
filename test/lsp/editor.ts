import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { onTestFinished, vi } from "vitest";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node.js";
import { TextDocument } from "vscode-languageserver-textdocument";
import { ROOT } from "../support/sandbox.js";

export const SERVER = path.join(ROOT, "dist", "typos-lsp.cjs");
export const EVERYWHERE = { start: { line: 0, character: 0 }, end: { line: 9999, character: 0 } };
export const TEH = "`teh` should be `the`";
export const ALLOW_TEH = '[default.extend-words]\nteh = "teh"\n';

export const at = (line, start, end = start) => ({ start: { line, character: start }, end: { line, character: end } });
export const eventually = (assertion) => vi.waitFor(assertion, { timeout: 30_000, interval: 10 });

/** The text after edits whose positions count in UTF-16. */
export const edited = (text, edits) => TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits);

/** Starts the built server in a sandbox, and speaks to it as an editor does. */
export async function startEditor(box, { folders = ["."], options, capabilities = {}, args = [SERVER], ...more } = {}) {
  const server = spawn(process.execPath, args, { cwd: box.home, env: { ...box.env, USERPROFILE: box.home } });
  const exited = once(server, "exit");
  onTestFinished(async () => {
    server.kill();
    await exited;
  });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const published = new Map();
  const versions = new Map();
  const shown = [];
  const logged = [];
  connection.onNotification("textDocument/publishDiagnostics", (params) => void published.set(params.uri, params));
  connection.onNotification("window/showMessage", (params) => void shown.push(params));
  connection.onNotification("window/logMessage", ({ message }) => void logged.push(message));
  connection.listen();

  const uri = (name) => (/^\w[\w-]+:/.test(name) ? name : pathToFileURL(box.path(name)).href);
  const folder = (name) => ({ uri: uri(name), name });
  const result = await connection.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    workspaceFolders: folders?.map(folder) ?? null,
    initializationOptions: options,
    capabilities,
    ...more,
  });
  await connection.sendNotification("initialized", {});

  async function checked(name) {
    await eventually(() => {
      if (published.get(uri(name))?.version !== versions.get(name)) throw new Error(`no diagnostics for ${name}`);
    });
    return editor.messages(name);
  }

  const editor = {
    connection,
    result,
    exited,
    shown,
    logged,
    uri,
    folder,
    diagnostics: (name) => published.get(uri(name))?.diagnostics,
    messages: (name) => editor.diagnostics(name)?.map(({ message }) => message),
    /** Each range as `line:start-end`. */
    places: (name) =>
      editor.diagnostics(name).map(({ range: { start, end } }) => `${start.line}:${start.character}-${end.character}`),
    /** This and `change` give the messages of the diagnostics that follow. */
    open(name, text = box.read(name), languageId = "") {
      versions.set(name, (versions.get(name) ?? 0) + 1);
      const textDocument = { uri: uri(name), languageId, version: versions.get(name), text };
      connection.sendNotification("textDocument/didOpen", { textDocument });
      return checked(name);
    },
    change(name, ...contentChanges) {
      versions.set(name, versions.get(name) + 1);
      const textDocument = { uri: uri(name), version: versions.get(name) };
      connection.sendNotification("textDocument/didChange", { textDocument, contentChanges });
      return checked(name);
    },
    actions: (name, range = EVERYWHERE, only = undefined) =>
      connection.sendRequest("textDocument/codeAction", {
        textDocument: { uri: uri(name) },
        range,
        context: { diagnostics: [], only },
      }),
    titles: async (...query) => (await editor.actions(...query)).map(({ title }) => title.replaceAll("\\", "/")),
    action: async (name, pattern) => (await editor.actions(name)).find(({ title }) => pattern.test(title)),
    run: ({ command }) => connection.sendRequest("workspace/executeCommand", command),
  };
  return editor;
}
