#!/usr/bin/env node
import { statSync } from "node:fs";
import { isAddressSpaceLimited, rerunWithinLimit } from "../../system/address-space.js";
import { readAhead } from "../../system/read-ahead.js";
import { loadBundle } from "./code-cache.js";
import type * as Command from "./command.js";

function isFile(path: string | undefined): boolean {
  try {
    return path === "-" || statSync(path ?? "", { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    return false;
  }
}

async function run(args: readonly string[]): Promise<void> {
  // The threads of Node's pool take address space too.
  const dictionary = isAddressSpaceLimited() ? undefined : readAhead(`${__dirname}/dictionary.bin`);
  // Loading a cache takes time by its size, and a run on one file has no use for most of what a tree needs.
  const cacheName = isFile(args.at(-1)) ? "file" : "tree";
  const { exports: command, saveCache } = loadBundle<typeof Command>(`${__dirname}/command.js`, cacheName, require);
  command.useDictionary(await dictionary);
  const { exitCode, reported } = await command.main(args);
  process.exitCode = exitCode;
  if (reported === undefined) return;
  // A cache from `--version` would lack most of what a check needs.
  saveCache(reported);
  // An orderly end takes milliseconds. All output is written by now, except to a Windows console.
  if (process.platform !== "win32") process.exit();
}

process.exitCode = rerunWithinLimit();
if (process.exitCode === undefined) void run(process.argv.slice(2));
