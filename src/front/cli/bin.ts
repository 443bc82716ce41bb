#!/usr/bin/env node
import { loadBundle } from "./code-cache.js";
import type * as Command from "./main.js";

const { exports: command, saveCache } = loadBundle<typeof Command>(`${__dirname}/command.js`, require);

void command.main(process.argv.slice(2)).then(({ exitCode, hasChecked }) => {
  process.exitCode = exitCode;
  if (!hasChecked) return;
  // A cache from `--version` would lack most of what a check needs.
  saveCache();
  // An orderly end takes milliseconds. All output is written by now, except to a Windows console.
  if (process.platform !== "win32") process.exit();
});
