import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

/** What a section measured. */
export interface Report {
  readonly markdown: string;
  /** SVG text, by its path in the repository. */
  readonly figures?: Record<string, string>;
}

export function inRepository(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

export function whole(value: number): string {
  return Math.round(value).toLocaleString('en-US');
}

/** Three digits, or a dash for what was not measured. */
export function figure(value: number): string {
  return Number.isNaN(value) ? '–' : value >= 100 ? whole(value) : value.toPrecision(3);
}

/** The first `labels` columns are words, and the others figures. */
export function table(header: string[], rows: string[][], labels = 1): string {
  const rule = header.map((_, column) => (column < labels ? '---' : '--:'));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}

const PAGE = inRepository('docs/performance.md');

export async function tidy(markdown: string): Promise<string> {
  return format(markdown, { ...(await resolveConfig(PAGE)), parser: 'markdown' });
}

/** Replaces what stands between a section's two markers in docs/performance.md, and its figures. */
export async function writeSection(name: string, { markdown, figures = {} }: Report): Promise<void> {
  const page = readFileSync(PAGE, 'utf8');
  const [opening, closing] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const [start, end] = [page.indexOf(opening), page.indexOf(closing)];
  if (start < 0 || end < start) throw new Error(`docs/performance.md needs ${opening} and then ${closing}`);
  writeFileSync(PAGE, await tidy(`${page.slice(0, start)}${opening}\n\n${markdown}\n\n${page.slice(end)}`));
  for (const [path, svg] of Object.entries(figures)) writeFileSync(inRepository(path), svg);
}
