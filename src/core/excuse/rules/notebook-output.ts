// typos:disable-file
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { lineStart } from "../shape.js";

// Quotes inside a JSON string are escaped, so these match the notebook's own keys only.
const NOTEBOOK_KEY =
  /(?<!\\)"(source|cell_type|outputs|output_type|traceback|text|(?:text|image|application)\/[\w.+-]+)":/g;
/** Jupyter indents the lines of an output by 6 or 7 and Colab by 12 or 14; source lines get 4 and 8. */
const OUTPUT_INDENT = /^(?: {6,7}| {12}| {14})"/;

function isNotebookOutput(hit: Hit): boolean {
  if (hit.inFileName || hit.file.type !== "jupyter") return false;
  const key = [...hit.textBefore.matchAll(NOTEBOOK_KEY)].at(-1)?.[1];
  if (key !== undefined) return key !== "source" && key !== "cell_type";
  return OUTPUT_INDENT.test(lineStart(hit) ?? "");
}

export const notebookOutput: Rule = {
  name: "notebook-output",
  reason: "A program wrote the outputs of a Jupyter notebook, and running it again would undo any fix.",
  excuses: isNotebookOutput,
};

export const examples: Examples = {
  excused: {
    listed: [
      [
        "a.ipynb",
        '{\n "cells": [\n  {\n   "cell_type": "code",\n   "outputs": [\n    {\n     "text": [\n      "«widht→width»"\n     ]\n    }\n   ],\n   "source": []\n  }\n ]\n}',
      ],
      ["a.ipynb", '      "«widht→width»\\n",'],
      ["a.ipynb", '            "«widht→width»\\n",'],
    ],
  },
  reported: {
    listed: [
      [
        "a.ipynb",
        '{\n "cells": [\n  {\n   "cell_type": "code",\n   "outputs": [\n    {\n     "text": [\n      "out"\n     ]\n    }\n   ],\n   "source": [\n    "«widht→width»"\n   ]\n  }\n ]\n}',
      ],
      ["a.ipynb", '    "«widht→width»\\n",'],
      [
        "a.ipynb",
        '{\n "cells": [\n  {\n   "cell_type": "code",\n   "outputs": [\n    {\n     "text": []\n    }\n   ],\n   "source": [\n    "{\\"text\\": 1}\\n",\n    "«widht→width»"\n   ]\n  }\n ]\n}',
      ],
    ],
  },
};
