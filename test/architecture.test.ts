import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/sandbox.js";

const SOURCE = path.join(ROOT, "src");
/** A layer may import itself and those before it. */
const LAYERS = ["core", "system", "stages", "front", "."];

const imports = fs
  .readdirSync(SOURCE, { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .flatMap((nativePath) => {
    const file = nativePath.replaceAll("\\", "/");
    const text = fs.readFileSync(path.join(SOURCE, file), "utf8");
    return [...text.matchAll(/(?:from |import\(|^import )"((?:\.|node:)[^"]+)"/gm)].map(([, target]) => ({
      file,
      target: target.startsWith(".") ? path.posix.join(path.posix.dirname(file), target) : target,
    }));
  });
const ownImports = imports.filter(({ target }) => !target.startsWith("node:") && !target.startsWith(".."));

test("no layer imports one above it", () => {
  const layerOf = (file) => LAYERS.indexOf(path.posix.dirname(file).split("/")[0]);
  expect(ownImports.length).toBeGreaterThan(100);
  expect(ownImports.filter(({ file, target }) => layerOf(target) < 0 || layerOf(target) > layerOf(file))).toEqual([]);
});

test("the core imports nothing of Node", () => {
  expect(imports.filter(({ file, target }) => file.startsWith("core/") && target.startsWith("node:"))).toEqual([]);
});

test("no folders form a circle", () => {
  const uses = new Map();
  for (const { file, target } of ownImports) {
    const [from, to] = [file, target].map(path.posix.dirname);
    if (from !== to) uses.set(from, (uses.get(from) ?? new Set()).add(to));
  }
  const circlesFrom = (trail) =>
    [...(uses.get(trail.at(-1)) ?? [])].flatMap((next) => {
      if (trail.includes(next)) return [[...trail.slice(trail.indexOf(next)), next].join(" -> ")];
      return visited.has(next) ? [] : circlesFrom([...trail, visit(next)]);
    });
  const visited = new Set();
  const visit = (folder) => {
    visited.add(folder);
    return folder;
  };
  expect([...uses.keys()].flatMap((folder) => circlesFrom([visit(folder)]))).toEqual([]);
});
