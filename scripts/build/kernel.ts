import { writeFileSync } from "node:fs";
import { main as compile } from "assemblyscript/asc";

// Pages have 64 KiB.
/** They hold a dictionary of 10 MB. */
const DICTIONARY_PAGES = 154;
const ROOM_PAGES = 46;
const MOST_ROOMS = 64;
const MEMORY = { initial: DICTIONARY_PAGES + ROOM_PAGES, maximum: DICTIONARY_PAGES + MOST_ROOMS * ROOM_PAGES };

async function compileKernel(): Promise<Uint8Array<ArrayBuffer>> {
  let wasm: Uint8Array<ArrayBuffer> = new Uint8Array(0);
  const flags = `-O3 --enable simd,threads --runtime stub --noAssert --importMemory --noExportMemory --initialMemory ${MEMORY.initial} --maximumMemory ${MEMORY.maximum}`;
  const args = ["src/core/scan/assembly/kernel.ts", "--outFile", "kernel.wasm", ...flags.split(" ")];
  const { error, stderr } = await compile(args, {
    writeFile(_name, contents) {
      if (contents instanceof Uint8Array) wasm = new Uint8Array(contents);
    },
  });
  if (error) throw new Error(`The kernel does not compile:\n${stderr.toString()}`);
  return wasm;
}

/** In the import of the memory: its name, its kind, and then the flags of its limits. */
function offsetOfMemoryFlags(wasm: Uint8Array): number {
  const entry = Buffer.from("\x06memory\x02");
  const at = Buffer.from(wasm).indexOf(entry);
  if (at < 0) throw new Error("The kernel imports no memory.");
  return at + entry.length;
}

/** Compiles the scan kernel into a TypeScript module, so that every bundle carries it. */
export async function buildKernel(): Promise<void> {
  const wasm = await compileKernel();
  const imports = { env: { memory: new WebAssembly.Memory(MEMORY) }, layout: { ROOM: 0 } };
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(wasm), imports);
  const constants = {
    KERNEL_BASE64: Buffer.from(wasm).toString("base64"),
    MEMORY_FLAGS_OFFSET: offsetOfMemoryFlags(wasm),
    DICTIONARY_ADDRESS: (exports.DICTIONARY as WebAssembly.Global).value,
    DICTIONARY_PAGES,
    ROOM_PAGES,
    MOST_PAGES: MEMORY.maximum,
  };
  const lines = Object.entries(constants).map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`);
  writeFileSync("src/core/scan/kernel.generated.ts", lines.join(""));
}
