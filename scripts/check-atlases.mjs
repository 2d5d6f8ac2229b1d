// Every country and county, as GeoJSON, is solved and verified, or is reported flat.
// The outlines are Natural Earth's (world-atlas) and the U.S. Census Bureau's (us-atlas).
import { createRequire } from 'node:module';
import { feature } from 'topojson-client';
import { certifyAndVerify, PROBLEMS } from './certify-file.mjs';

const require = createRequire(import.meta.url);
const atlases =
  process.argv.length > 2 ? process.argv.slice(2) : ['world-atlas/countries-50m.json', 'us-atlas/counties-10m.json'];

for (const atlas of atlases) {
  const topology = require(atlas);
  const collection = feature(topology, topology.objects.countries ?? topology.objects.counties);
  const { proved, errors } = certifyAndVerify(JSON.stringify(collection));
  const flat = errors.filter(({ error }) => error.code === 'flat').length;
  const failed = collection.features.length - flat - proved / PROBLEMS;
  console.log(`${atlas}: ${proved / PROBLEMS} solved and verified, ${flat} flat, ${failed} failed`);
  for (const { error } of errors) if (error.code !== 'flat') console.log(error.message);
  if (failed !== 0 || proved === 0) process.exitCode = 1;
}
