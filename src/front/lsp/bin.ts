#!/usr/bin/env node
import manifest from "../../../package.json" with { type: "json" };
import { EXIT } from "../../core/errors.js";
import { serve } from "./server.js";

const USAGE = `Run the language server of typos-ts on stdin and stdout

Usage: typos-lsp [--stdio]
`;

const args = process.argv.slice(2);
// The protocol's library reads the process id itself.
const unknown = args.find((arg) => !/^(?:--stdio|--clientProcessId(?:=\d+)?|\d+)$/.test(arg));

if (unknown === undefined) {
  serve();
} else if (unknown === "--version" || unknown === "-V") {
  process.stdout.write(`typos-lsp ${manifest.version}\n`);
} else if (unknown === "--help" || unknown === "-h") {
  process.stdout.write(USAGE);
} else {
  process.stderr.write(`error: unexpected argument '${unknown}'\n\n${USAGE}`);
  process.exitCode = EXIT.usage;
}
