import { excuses, reports } from "./excuse.js";

excuses(
  "api-spelling",
  [
    ["a.css", "p { text-align: «center→centre»; color: red; }"],
    ["a.css", "p { text-align: center; «color→colour»: red; }"],
    ["a.js", "el.style.background«Color→colour» = x;"],
    ["a.js", 'ctx.textAlign = "«center→centre»";'],
    ["a.css", "/* Strings */ .s { «color→colour»: #b84 }"],
    ["a.js", "ctx.lineJoin = '«miter→mitre»';"],
    ["a.py", "for «color→colour» in colors:"],
    ["A.java", "public «synchronized→synchronised» void run()"],
    ["a.py", "except asyncio.«Cancelled→canceled»Error:"],
    ["a.html", '<p class="text-«center→centre» big">'],
    ["package.json", '  "«license→licence»": "MIT",'],
    ["a.md", "Set the `«color→colour»` property."],
    ["a.md", "```js\nconst «color→colour» = 1\n```"],
  ],
  "dialect",
);

reports(
  [
    ["a.md", "Pick a «color→colour» for the page."],
    ["a.md", "```js\nx\n```\n\n# «Color→colour»"],
    ["a.md", "Note: use `x` in the «center→centre»."],
    ["a.css", "/* Main «color→colour» */"],
    ["a.js", 'alert("Pick a «color→colour»");'],
    ["a.html", "<h1>«Color→colour»</h1>"],
    ["a.js", "const text«Colour→color» = 1;"],
  ],
  "dialect",
);
