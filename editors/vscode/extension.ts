// The VS Code extension. It starts the server that it carries, on the editor's own Node. No setting names a program.
import { commands, type ExtensionContext, workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node.js";

const ID = "typos-ts";
const FIX_ALL = "source.fixAll.typos";
const SCHEMES = ["file", "untitled", "vscode-notebook-cell"];

let client: LanguageClient | undefined;

function createClient(context: ExtensionContext): LanguageClient {
  const server = {
    module: context.asAbsolutePath("dist/typos-lsp.cjs"),
    transport: TransportKind.stdio,
    // By default it would start in the workspace, where Windows looks first for programs and libraries.
    options: { cwd: context.extensionPath },
  };
  return new LanguageClient(ID, "Typos", server, {
    documentSelector: SCHEMES.map((scheme) => ({ scheme })),
    initializationOptions() {
      const settings = workspace.getConfiguration(ID);
      return { config: settings.get("config"), diagnosticSeverity: settings.get("diagnosticSeverity") };
    },
  });
}

export async function activate(context: ExtensionContext): Promise<void> {
  const created = createClient(context);
  client = created;
  // The server reads its options once. Restarts take turns, since one that is under way cannot be stopped.
  let lastStart = created.start();
  const restart = (): Promise<void> => {
    lastStart = lastStart.then(
      () => created.restart(),
      () => created.start(),
    );
    return lastStart;
  };
  context.subscriptions.push(
    commands.registerCommand(`${ID}.fixAll`, () =>
      commands.executeCommand("editor.action.codeAction", { kind: FIX_ALL, apply: "first" }),
    ),
    commands.registerCommand(`${ID}.restart`, restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration(ID) && restart()),
  );
  await lastStart;
}

export function deactivate(): Promise<void> | undefined {
  return client?.dispose();
}
