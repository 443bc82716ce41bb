import type { Connection, DiagnosticSeverity } from "vscode-languageserver/node.js";
import type { OpenDocument } from "./open-document.js";
import { diagnosticsOf, type Report, reportOn } from "./report.js";
import type { Workspace } from "./workspace.js";

interface Entry {
  readonly document: OpenDocument;
  /** The check of the present text under the present configs, once it has begun. */
  report?: Promise<Report>;
  /** The failure that the editor now shows, and for which version. */
  shown?: { readonly failure: string; readonly version: number };
}

/** Beyond this, closing a document also ends the watch on the folders that only it needed. */
const MANY_WATCHED_FILES = 500;

/** Keeps the diagnostics of the open documents in step with their texts and with the configs on disk. */
export class Documents {
  private readonly entries = new Map<string, Entry>();
  private isScheduled = false;

  constructor(
    private readonly connection: Connection,
    readonly workspace: Workspace,
    private readonly severity: DiagnosticSeverity,
    private readonly showError: (message: string) => void,
  ) {}

  get all(): OpenDocument[] {
    return [...this.entries.values()].map(({ document }) => document);
  }

  get(uri: string): OpenDocument | undefined {
    return this.entries.get(uri)?.document;
  }

  open(document: OpenDocument): void {
    this.entries.set(document.uri, { document });
    this.recheck(document.uri);
  }

  close(uri: string): void {
    this.entries.delete(uri);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    if (this.entries.size === 0 || this.workspace.watched.size > MANY_WATCHED_FILES) this.reload();
  }

  /** The check waits for the event loop's next turn, so that it can serve several changes. */
  recheck(uri: string): void {
    const entry = this.entries.get(uri);
    if (entry) entry.report = undefined;
    if (this.isScheduled) return;
    this.isScheduled = true;
    setImmediate(() => {
      this.isScheduled = false;
      for (const each of this.entries.values()) each.report ??= this.check(each);
    });
  }

  reload(): void {
    this.workspace.unload();
    for (const uri of this.entries.keys()) this.recheck(uri);
  }

  /** Reloads if a config has changed. A failed check is tried again anyway: the file that it lacked may be there now. */
  refresh(): void {
    if (this.workspace.watched.poll()) this.reload();
    else for (const [uri, { shown }] of this.entries) if (shown) this.recheck(uri);
  }

  /** Undefined if the document is not open, or changes before its check ends. */
  async reportFor(uri: string): Promise<Report | undefined> {
    const entry = this.entries.get(uri);
    if (!entry) return undefined;
    const { version } = entry.document;
    entry.report ??= this.check(entry);
    const report = await entry.report;
    return entry.document.version === version ? report : undefined;
  }

  private check(entry: Entry): Promise<Report> {
    const checking = reportOn(entry.document, this.workspace, this.severity).then((report) => {
      if (entry.report === checking && this.entries.get(entry.document.uri) === entry) this.publish(entry, report);
      return report;
    });
    return checking;
  }

  private publish(entry: Entry, report: Report): void {
    const { uri, version } = entry.document;
    const { failure } = report;
    if (failure !== undefined) {
      if (entry.shown?.failure === failure && entry.shown.version === version) return;
      if (![...this.entries.values()].some(({ shown }) => shown?.failure === failure)) this.showError(failure);
    }
    entry.shown = failure === undefined ? undefined : { failure, version };
    void this.connection.sendDiagnostics({ uri, version, diagnostics: diagnosticsOf(report) });
  }
}
