import { writeFileSync } from "node:fs";
import { main as compile } from "assemblyscript/asc";

/** Compiles the scan kernel into a TypeScript module, so that every bundle carries it. */
export async function buildKernel(): Promise<void> {
  let wasm: Uint8Array = new Uint8Array(0);
  const flags = "-O3 --enable simd --runtime stub --noAssert --initialMemory 208 --outFile kernel.wasm";
  const { error, stderr } = await compile(["src/core/scan/assembly/kernel.ts", ...flags.split(" ")], {
    writeFile(_name, contents) {
      if (contents instanceof Uint8Array) wasm = contents;
    },
  });
  if (error) throw new Error(`The kernel does not compile:\n${stderr.toString()}`);
  writeFileSync("src/core/scan/kernel.generated.ts", `export const KERNEL_BYTES = new Uint8Array([${wasm.join()}]);\n`);
}
