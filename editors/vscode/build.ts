// Packs the extension with the server from dist/, as typos-ts-VERSION.vsix or at the path that is given.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { build } from "esbuild";
import { zipSync } from "fflate";
import project from "../../package.json" with { type: "json" };
import { FOR_NODE } from "../../scripts/build/bundle.js";
import { bundledLicences } from "../../scripts/build/licences.js";
import manifest from "./manifest.json" with { type: "json" };

const HERE = "editors/vscode";
const SERVER = "typos-lsp.cjs";
/** The server only uses its folder as a place to resolve packages from. */
const NAMED_BUT_NOT_LOADED = ["index.cjs"];
const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".json": "application/json",
  ".md": "text/markdown",
  ".txt": "text/plain",
  ".vsixmanifest": "text/xml",
};

/** The server, and each file of dist/ that a bundle among them names. */
function serverFiles(): string[] {
  const built = readdirSync("dist").filter((name) => !NAMED_BUT_NOT_LOADED.includes(name));
  const needed = new Set([SERVER]);
  for (const name of needed) {
    const code = name.endsWith(".cjs") ? readFileSync(`dist/${name}`, "utf8") : "";
    for (const other of built) if (code.includes(`"${other}"`) || code.includes(`"./${other}"`)) needed.add(other);
  }
  return [...needed];
}

/** A VSIX is a zip file with these two indexes. */
function indexes(paths: readonly string[]): Record<string, string> {
  const types = [...new Set([".vsixmanifest", ...paths.map(extname)])].map(
    (extension) =>
      `  <Default Extension="${extension}" ContentType="${CONTENT_TYPES[extension] ?? "application/octet-stream"}"/>`,
  );
  return {
    "[Content_Types].xml": `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
${types.join("\n")}
</Types>
`,
    "extension.vsixmanifest": `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${project.version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description xml:space="preserve">${manifest.description}</Description>
    <Categories>${manifest.categories.join()}</Categories>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${manifest.engines.vscode}"/>
      <Property Id="Microsoft.VisualStudio.Code.ExtensionKind" Value="${manifest.extensionKind.join()}"/>
    </Properties>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
  </Assets>
</PackageManifest>
`,
  };
}

const client = await build({
  ...FOR_NODE,
  entryPoints: [`${HERE}/extension.ts`],
  external: ["vscode"],
  write: false,
  metafile: true,
});
const contents: Record<string, string | Uint8Array> = {
  "package.json": JSON.stringify({ ...manifest, version: project.version, license: project.license }, null, 2),
  "README.md": readFileSync(`${HERE}/README.md`),
  "LICENSE.txt": readFileSync("LICENSE"),
  "NOTICE.txt": readFileSync("NOTICE"),
  "dist/extension.cjs": client.outputFiles.map(({ text }) => text).join(""),
  "dist/THIRD-PARTY-LICENSES.txt": readFileSync("dist/THIRD-PARTY-LICENSES.txt"),
  "dist/THIRD-PARTY-LICENSES-CLIENT.txt": bundledLicences([client.metafile]),
  ...Object.fromEntries(serverFiles().map((name) => [`dist/${name}`, readFileSync(`dist/${name}`)])),
};
const entries = [
  ...Object.entries(indexes(Object.keys(contents))),
  ...Object.entries(contents).map(([path, content]) => [`extension/${path}`, content] as const),
];
const target = process.argv[2] ?? `${manifest.name}-${project.version}.vsix`;
writeFileSync(target, zipSync(Object.fromEntries(entries.map(([path, content]) => [path, Buffer.from(content)]))));
console.log(target);
