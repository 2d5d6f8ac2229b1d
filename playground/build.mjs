// Builds build/playground.html: the page with its script, worker and style inside.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const text = (relative) => readFileSync(path(relative), 'utf8');

// A page opened from disk may not load modules, so the bundle is one classic script.
const [{ output }] = await build({
  configFile: false,
  root: path('.'),
  logLevel: 'warn',
  build: { write: false, lib: { entry: path('main.ts'), formats: ['iife'], name: 'playground' } },
});
// Either sequence would change where the HTML parser ends the script.
const script = output[0].code.replace(/<(?=\/script|!--)/gi, '\\x3c');
const digest = createHash('sha256').update(script).digest('base64');
const policy = `default-src 'none'; script-src 'sha256-${digest}'; worker-src blob:; style-src 'unsafe-inline'; img-src data:`;

const licences = ['big.js', 'lossless-json', 'robust-predicates'].map((name) => {
  const folder = `../node_modules/${name}/`;
  return `${name}\n${text(folder + readdirSync(path(folder)).find((file) => /^licen[cs]e/i.test(file)))}`;
});

const sheets = ['base', 'layout', 'stage', 'panels', 'devices'].map((name) => text(`style/${name}.css`));

const parts = {
  policy: `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
  style: `<style>\n${sheets.join('')}</style>`,
  script: `<script>${script}</script>`,
  licences: `<!--\n${[`rotate-and-kill\n${text('../LICENSE')}`, ...licences].join('\n').replaceAll('--', '')}-->`,
};
mkdirSync(path('../build'), { recursive: true });
writeFileSync(
  path('../build/playground.html'),
  text('page.html').replace(/<!-- insert (\w+) -->/g, (_, part) => parts[part]),
);
console.log(`Open ${path('../build/playground.html')}`);
