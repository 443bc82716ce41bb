import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { COMMAND, sandbox } from "../support/sandbox.js";

/** Wine shows the whole file system as drive Z. */
export const windowsPath = (absolute) => `Z:${absolute.replaceAll("/", "\\")}`;

/** A sandbox whose `run` and `check` use Node for Windows. */
export function windowsSandbox(files = {}, options = {}) {
  const box = sandbox(files, options);
  /** Node cannot use the pipes that Wine inherits, so all three streams are files. */
  box.node = (args, { cwd = ".", input = "", env = {} } = {}) => {
    const streams = ["in", "out", "err"].map((name) => path.join(box.home, `std${name}`));
    fs.writeFileSync(streams[0], input);
    const stdio = streams.map((file, index) => fs.openSync(file, index === 0 ? "r" : "w"));
    const { status } = spawnSync("wine", [process.env.WINDOWS_NODE, ...args], {
      cwd: box.path(cwd),
      env: { ...box.env, LC_ALL: "C.UTF-8", ...env },
      stdio,
      timeout: 100_000,
    });
    for (const descriptor of stdio) fs.closeSync(descriptor);
    return { status, stdout: fs.readFileSync(streams[1], "utf8"), stderr: fs.readFileSync(streams[2], "utf8") };
  };
  box.run = (args = [], more = {}) => box.node([windowsPath(COMMAND), ...args], more);
  return box;
}
