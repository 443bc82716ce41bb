import { writeFileSync } from "node:fs";
import { main as compile } from "assemblyscript/asc";

/** Of 64 KiB. They hold the kernel's own areas and a dictionary of 10 MB. */
const MEMORY_PAGES = 192;

/** Compiles the scan kernel into a TypeScript module, so that every bundle carries it. */
export async function buildKernel(): Promise<void> {
  let wasm: Uint8Array<ArrayBuffer> = new Uint8Array(0);
  const flags = `-O3 --enable simd --runtime stub --noAssert --importMemory --noExportMemory --initialMemory ${MEMORY_PAGES}`;
  const args = ["src/core/scan/assembly/kernel.ts", "--outFile", "kernel.wasm", ...flags.split(" ")];
  const { error, stderr } = await compile(args, {
    writeFile(_name, contents) {
      if (contents instanceof Uint8Array) wasm = new Uint8Array(contents);
    },
  });
  if (error) throw new Error(`The kernel does not compile:\n${stderr.toString()}`);
  const memory = new WebAssembly.Memory({ initial: MEMORY_PAGES });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(wasm), { env: { memory } });
  const constants = {
    KERNEL_BASE64: Buffer.from(wasm).toString("base64"),
    MEMORY_PAGES,
    DICTIONARY_ADDRESS: (exports.DICTIONARY as WebAssembly.Global).value,
  };
  const lines = Object.entries(constants).map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`);
  writeFileSync("src/core/scan/kernel.generated.ts", lines.join(""));
}
