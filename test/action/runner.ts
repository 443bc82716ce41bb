import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { parse } from "yaml";
import { ROOT } from "../support/sandbox.js";
import { workflowCommands } from "../support/workflow-commands.js";

export const ACTION = parse(fs.readFileSync(path.join(ROOT, "action.yml"), "utf8"));

/** Runs the step that action.yml defines, with the variables and files that a runner gives it. */
export function runAction(box, inputs = {}, { event = {}, workspace = box.root, actionPath = ROOT, env = {} } = {}) {
  expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)));
  const temp = path.join(box.home, "runner temp");
  fs.mkdirSync(temp, { recursive: true });
  const file = (name, text = "") => {
    fs.writeFileSync(path.join(temp, name), text);
    return path.join(temp, name);
  };
  const given = Object.entries(ACTION.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    String(inputs[name] ?? input.default ?? ""),
  ]);
  const variables = {
    GITHUB_WORKSPACE: workspace,
    GITHUB_SERVER_URL: "https://github.example",
    GITHUB_REPOSITORY: "owner/project",
    GITHUB_SHA: "c0ffee",
    GITHUB_EVENT_PATH: file("event.json", JSON.stringify(event)),
    GITHUB_OUTPUT: file("output"),
    GITHUB_STEP_SUMMARY: file("summary"),
    RUNNER_TEMP: temp,
  };
  const { status, stdout, stderr } = spawnSync(process.execPath, [path.join(actionPath, ACTION.runs.main)], {
    cwd: workspace,
    env: { ...box.env, ...Object.fromEntries(given), ...variables, ...env },
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const commands = workflowCommands(stdout + stderr);
  return {
    status,
    log: stdout + stderr,
    commands,
    /** Each annotation of a file, as `path:line`, with line 0 for the file as a whole. */
    places: commands.filter((each) => each.file).map((each) => `${each.file}:${each.line ?? 0}`),
    output: fs.readFileSync(variables.GITHUB_OUTPUT, "utf8"),
    summary: fs.readFileSync(variables.GITHUB_STEP_SUMMARY, "utf8"),
  };
}
