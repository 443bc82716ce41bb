// What any checker on Node pays on one thread: it starts, lists the working directory's tree, and reads each file once.
const { closeSync, openSync, readdirSync, readSync } = require("node:fs");

const buffer = Buffer.allocUnsafeSlow(1 << 20);

function readTree(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.name.startsWith(".")) continue;
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) readTree(path);
    if (!entry.isFile()) continue;
    const descriptor = openSync(path, "r");
    while (readSync(descriptor, buffer) > 0);
    closeSync(descriptor);
  }
}

readTree(".");
