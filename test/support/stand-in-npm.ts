import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./sandbox.js";

const SCRIPT = `
const fs = require("node:fs");
const args = process.argv.slice(2);
const call = { args, cwd: process.cwd(), global: process.env.npm_config_global };
fs.appendFileSync(__dirname + "/calls", JSON.stringify(call) + "\\n");
if (process.env.NPM_FAILS) process.exit(1);
if (args[0] === "ci") fs.mkdirSync("node_modules/tsx", { recursive: true });
else fs.cpSync(${JSON.stringify(path.join(ROOT, "dist"))}, "dist", { recursive: true });
`;

/** An npm that downloads nothing and "builds" by copying dist/. Gives the variables that put it on the PATH. */
export function standInNpm(box) {
  const folder = path.join(box.home, "bin");
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, "npm.cjs"), SCRIPT);
  fs.writeFileSync(path.join(folder, "calls"), "");
  const start = `"${process.execPath}" "${path.join(folder, "npm.cjs")}"`;
  fs.writeFileSync(path.join(folder, "npm"), `#!/bin/sh\nexec ${start} "$@"\n`, { mode: 0o755 });
  fs.writeFileSync(path.join(folder, "npm.cmd"), `@${start} %*\r\n`);
  const pathName = Object.keys(box.env).find((name) => name.toUpperCase() === "PATH");
  return {
    env: { [pathName]: folder + path.delimiter + box.env[pathName] },
    calls: () => fs.readFileSync(path.join(folder, "calls"), "utf8").split("\n").filter(Boolean).map(JSON.parse),
  };
}

/** Copies what starts a build into a folder, which then stands for a checkout without dist/. */
export function copyUnbuiltSource(target) {
  for (const name of ["action", "scripts/prepare.mjs"]) {
    fs.cpSync(path.join(ROOT, name), path.join(target, name), { recursive: true });
  }
}
