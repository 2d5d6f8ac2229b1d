// The manual's examples run, and its links lead somewhere.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root, run } from './cli/run.js';

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (path) => readFileSync(join(root, path), 'utf8');
const blocks = (language) =>
  pages.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map((match) => [page, match[1]]),
  );
const node = (args, input) => spawnSync(process.execPath, args, { cwd: root, input, encoding: 'utf8' });

// A line "expression; // value" is a promise.
const PROMISE = /^(?!const |let |import )(\S.*); \/\/ ([-\d'[{].*|true|false|null)$/gm;

test.each(blocks('js'))('%s: script %# gives the values in its comments', (_, code) => {
  const checked = code.replace(PROMISE, 'assert.deepStrictEqual($1, $2);');
  expect(checked).not.toBe(code);
  const { stderr, status } = node(['--input-type=module'], `import assert from 'node:assert';\n${checked}`);
  expect([stderr, status]).toEqual(['', 0]);
});

const commands = blocks('sh').flatMap(([page, code]) =>
  code
    .split('\n')
    .filter((line) => line.startsWith('rotate-and-kill '))
    .map((line) => [page, line]),
);

test.each(commands)('%s: %s', (_, line) => {
  let output = '';
  for (const stage of line.replace(/ +(#|>).*/, '').split(' | ')) {
    const { status, stdout, stderr } = run(stage.split(/ +/).slice(1), output);
    expect([stderr, status]).toEqual(['', 0]);
    output = stdout;
  }
  expect(output).not.toBe('');
});

test.each(readdirSync(join(root, 'examples')).filter((name) => name.endsWith('.js')))('examples/%s runs', (name) => {
  expect(node([`examples/${name}`])).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(/\d/) });
});

describe.each(pages)('%s', (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

  test('has no dead link', () => {
    const links = [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)];
    const dead = links.filter(([, file, anchor]) => {
      const path = file === '' ? page : join(dirname(page), file);
      return !existsSync(join(root, path)) || (anchor !== undefined && !anchorsOf(path).includes(anchor));
    });
    expect(dead.map(([link]) => link)).toEqual([]);
  });
});

test("the citation file has the package's version", () => {
  expect(read('CITATION.cff')).toContain(`\nversion: ${JSON.parse(read('package.json')).version}\n`);
});
