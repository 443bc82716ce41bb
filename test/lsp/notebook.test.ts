import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { ALLOW_TEH, startEditor } from "./editor.js";

test.each(["", "//ssh-remote%2Bhost"])(
  "a notebook's cell has the config of the notebook's folder (%j)",
  async (host) => {
    const box = sandbox({
      "my lab/typos.toml": `files.extend-exclude = ["old.ipynb"]\n${ALLOW_TEH}`,
      "my lab/new.ipynb": "{}",
      "my lab/old.ipynb": "{}",
    });
    const editor = await startEditor(box);
    const cell = (name) => `${editor.uri(`my lab/${name}`).replace("file://", `vscode-notebook-cell:${host}`)}#W0s`;
    const text = "# we recieve teh mail";
    expect(await editor.open(cell("new.ipynb"), text, "python")).toEqual(["`recieve` should be `receive`"]);
    expect(await editor.titles(cell("new.ipynb"))).toContain("Allow `recieve` in my lab/typos.toml");
    expect(await editor.open(cell("old.ipynb"), text, "python")).toEqual([]);
  },
);
