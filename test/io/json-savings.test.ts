import { expect, test } from 'vitest';
import { readPolygons } from '../../src/io/read/polygon-reader.js';

const SAMPLE = {
  name: 'Café',
  points: [
    [-1.5, 0.1],
    [2, -2.25],
    [6.3, 0.5],
  ],
};
const LAYOUTS = {
  compact: JSON.stringify(SAMPLE),
  indented: JSON.stringify(SAMPLE, null, 4),
  'Windows line ends': JSON.stringify(SAMPLE, null, '\t').replaceAll('\n', '\r\n'),
  'escaped name': JSON.stringify(SAMPLE).replace('é', '\\u00e9'),
  commented: `// survey\n\n${JSON.stringify(SAMPLE)}\n\n`,
};
const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
};

const savings = Object.keys(LAYOUTS).flatMap((layout) => Object.keys(ENCODINGS).map((encoding) => [layout, encoding]));

test.each(savings)('JSON, %s, in %s', (layout, encoding) => {
  expect(readPolygons(ENCODINGS[encoding](LAYOUTS[layout]))).toMatchObject([
    { name: 'Café', points: SAMPLE.points.map((point) => point.map(String)) },
  ]);
});
