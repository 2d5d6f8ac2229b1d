import { failureFeature, type Feature, featuresOf } from './features.js';
import type { SolutionWriter, WriterOptions } from '../solution.js';

const OPENING = '{"type":"FeatureCollection","features":[';

/** Writes one FeatureCollection (RFC 7946) for the whole run, with a feature on each line. */
export function geojsonWriter(options: WriterOptions): SolutionWriter {
  let isOpen = false;
  function* write(features: Iterable<Feature>): Iterable<string> {
    for (const { ring, properties } of features) {
      const positions = ring?.map(([x, y]) => `[${x},${y}]`).join(',');
      const geometry = ring === null ? 'null' : `{"type":"Polygon","coordinates":[[${positions}]]}`;
      yield `${isOpen ? ',' : OPENING}\n{"type":"Feature","properties":${properties},"geometry":${geometry}}`;
      isOpen = true;
    }
  }
  return {
    solution: (solution) => write(featuresOf(solution, options)),
    failure: (failure) => write([failureFeature(failure)]),
    end: () => [`${isOpen ? '' : OPENING}\n]}\n`],
  };
}
