import { foreignConfigsIn } from "../../stages/init/foreign-configs.js";
import type { Invocation } from "./invocation.js";

/** For a run with findings: points out `--init` to a project that has another checker's config and none of ours. */
export function mentionInit({ args, console, project }: Invocation): void {
  if (args.has("config") || args.has("isolated") || args.value("format") === "silent") return;
  const folder = project.folderAt(project.cwdPrefix);
  if (folder.configFile !== undefined || project.loader.hasReadConfig) return;
  const [here] = foreignConfigsIn(folder.prefix);
  const root = folder.rootPrefix;
  const [found] = here || root === folder.prefix ? [here] : foreignConfigsIn(root);
  if (!found) return;
  const where = here ? "" : " in the repository's root";
  console.note(`${found.tool}'s settings in ${found.path} do not apply; \`typos --init\`${where} imports them.`);
}
