import { formatSeconds } from "./measure.js";

export interface ChartGroup {
  readonly title: string;
  readonly seconds: Readonly<Record<string, number>>;
}

const ROW = 22;
const LABEL_WIDTH = 100;
const BAR_WIDTH = 520;

/** Bars of wall time, each group to its own scale, as SVG. */
export function barChart(groups: readonly ChartGroup[]): string {
  const shapes: string[] = [];
  let y = 6;
  for (const { title, seconds } of groups) {
    y += ROW;
    shapes.push(`<text x="10" y="${y - 4}" font-weight="bold">${title}</text>`);
    const longest = Math.max(...Object.values(seconds));
    for (const [tool, time] of Object.entries(seconds)) {
      const width = Math.max(1, Math.round((time / longest) * BAR_WIDTH));
      shapes.push(
        `<text x="${LABEL_WIDTH - 8}" y="${y + 15}" text-anchor="end">${tool}</text>`,
        `<rect x="${LABEL_WIDTH}" y="${y + 3}" width="${width}" height="16" fill="${tool === "typos-ts" ? "#0969da" : "#afb8c1"}"/>`,
        `<text x="${LABEL_WIDTH + width + 6}" y="${y + 15}">${formatSeconds(time)}</text>`,
      );
      y += ROW;
    }
    y += 8;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="700" height="${y}" font-family="sans-serif" font-size="13">
<title>Wall time; shorter is better</title>
<rect width="100%" height="100%" fill="white"/>
${shapes.join("\n")}
</svg>
`;
}
