import { pathToFileURL } from "node:url";
import {
  type Connection,
  createConnection,
  type InitializeParams,
  type InitializeResult,
  MessageType,
  ShowMessageNotification,
  TextDocumentSyncKind,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver/node.js";
import manifest from "../../../package.json" with { type: "json" };
import { causeOf } from "../../core/errors.js";
import type { Unit } from "../../core/text/positions.js";
import { ALLOW_COMMAND, codeActions, FIX_ALL, QUICK_FIX } from "./actions.js";
import { allowWord } from "./allow.js";
import { Documents } from "./documents.js";
import { OpenDocument } from "./open-document.js";
import { type ConfigOptions, readOptions } from "./options.js";
import { Workspace } from "./workspace.js";

const POLL_MS = 1000;
const UNITS: readonly string[] = ["utf-8", "utf-16", "utf-32"];

function show(connection: Connection, type: MessageType, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, { type, message: `typos: ${message}` });
}

function folderUris({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  if (workspaceFolders?.length) return workspaceFolders.map(({ uri }) => uri);
  if (rootUri) return [rootUri];
  return rootPath ? [pathToFileURL(rootPath).href] : [];
}

function followChanges(connection: Connection, documents: Documents, unit: Unit): void {
  connection.onDidOpenTextDocument(({ textDocument }) => {
    documents.refresh();
    documents.open(new OpenDocument(textDocument, unit));
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    documents.get(uri)?.update(contentChanges, version);
    documents.recheck(uri);
  });
  connection.onDidCloseTextDocument(({ textDocument }) => documents.close(textDocument.uri));
  connection.onDidSaveTextDocument(() => documents.refresh());
  connection.onDidChangeWatchedFiles(() => documents.refresh());
  // The library's own listener is there only if the client declares the capability, and not all that send this do.
  connection.onNotification("workspace/didChangeWorkspaceFolders", ({ event: { added, removed } }) => {
    const urisOf = (folders: { uri: string }[]): string[] => folders.map(({ uri }) => uri);
    documents.workspace.changeFolders(urisOf(added), urisOf(removed));
    documents.reload();
  });
  const timer = setInterval(() => documents.refresh(), POLL_MS).unref();
  connection.onShutdown(() => clearInterval(timer));
}

function offerActions(connection: Connection, documents: Documents, { capabilities }: InitializeParams): void {
  // With a version, an editor refuses an edit that was made for an older text.
  const editOf = ({ uri, version }: OpenDocument, edits: TextEdit[]): WorkspaceEdit =>
    capabilities.workspace?.workspaceEdit?.documentChanges
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
  const applyEdit = async (document: OpenDocument, edit: TextEdit): Promise<boolean> =>
    capabilities.workspace?.applyEdit === true &&
    (await connection.workspace.applyEdit(editOf(document, [edit]))).applied;

  connection.onCodeAction(async (params) => {
    const document = documents.get(params.textDocument.uri);
    const report = await documents.reportFor(params.textDocument.uri);
    if (!document || !report) return [];
    const configs = (): string[] => documents.workspace.configsFor(report.place);
    return codeActions({ document, report, configs, editOf: (edits) => editOf(document, edits) }, params);
  });
  connection.onExecuteCommand(async ({ command, arguments: args = [] }) => {
    try {
      if (command !== ALLOW_COMMAND) throw new Error(`unknown command ${command}`);
      const note = await allowWord(documents, args, applyEdit);
      if (note) show(connection, MessageType.Info, note);
    } catch (error) {
      show(connection, MessageType.Error, causeOf(error));
    }
    return null;
  });
}

function initialize(connection: Connection, params: InitializeParams, defaults: ConfigOptions): InitializeResult {
  const options = readOptions(params.initializationOptions, defaults, (message) =>
    show(connection, MessageType.Warning, message),
  );
  const offered = params.capabilities.general?.positionEncodings ?? [];
  const unit = (offered.find((each) => UNITS.includes(each)) ?? "utf-16") as Unit;
  // Each reload repeats the warnings, and a broken config is reloaded again and again.
  const logged = new Set<string>();
  const workspace = new Workspace(options, (message) => {
    if (!logged.has(message)) connection.console.warn(message);
    logged.add(message);
  });
  workspace.changeFolders(folderUris(params));
  const documents = new Documents(connection, workspace, options.severity, (message) =>
    show(connection, MessageType.Error, message),
  );
  followChanges(connection, documents, unit);
  offerActions(connection, documents, params);
  return {
    serverInfo: { name: "typos-ts", version: manifest.version },
    capabilities: {
      positionEncoding: unit,
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      codeActionProvider: { codeActionKinds: [QUICK_FIX, FIX_ALL] },
      executeCommandProvider: { commands: [ALLOW_COMMAND] },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    },
  };
}

/** Serves on standard input and output, and ends the process when the client says so. */
export function serve(defaults: ConfigOptions = {}): void {
  const connection = createConnection(process.stdin, process.stdout);
  connection.onInitialize((params) => initialize(connection, params, defaults));
  connection.listen();
}
