import { Command, Option } from 'commander';
import { problemNames, type Problem } from '../algorithms/problems.js';
import { solveProblem } from '../algorithms/solve.js';
import { roundOutward } from '../certify/outward.js';
import { type OutwardType, outwardTypes } from '../certify/outward-grid.js';
import { jsonWriter } from '../io/json-writer.js';
import type { ProblemResult, Solution, WriterOptions } from '../io/solution.js';
import { textWriter } from '../io/text-writer.js';
import type { ConvexPolygon } from '../polygon/convex-polygon.js';
import { forEachPolygon, type PolygonInput } from './for-each-polygon.js';
import { addInputFlags, integerParser, kernelOption, methodOption, problemsOption } from './options.js';
import type { InputFlags, KernelName, MethodName } from './options.js';
import { printMessage } from './output.js';

const MOST_DIGITS = 10_000;

const writers = { text: textWriter, json: jsonWriter };

interface SolveFlags extends InputFlags, WriterOptions {
  problem?: Problem[];
  kernel: KernelName;
  method: MethodName;
  outward?: OutwardType;
  format: keyof typeof writers;
}

export const SOLVE_GUIDE = `
Input:
  "x y" on each line; or many polygons, each a count and then its points; or
  JSON Lines of {"name": "yard", "points": [[0, 0], [4, 0], [0, 3]]}.
  Numbers are read exactly as written: 0.1, 1e-40, 22/7, 0x1.8p3.

Examples:
  rotate-and-kill yard.txt
  rotate-and-kill yard.txt --problem enclosing --digits 30
  rotate-and-kill yard.txt --problem enclosing --outward float32
  rotate-and-kill shapes.jsonl --list optimal --json
  rotate-and-kill yard.txt --round float32 --kernel float
  printf '0 0\\n4 0\\n5 3\\n0 2\\n' | rotate-and-kill --hull

Exit status: 0 when done, 2 for bad usage or bad input.`;

function withOutward(result: ProblemResult, polygon: ConvexPolygon, type: OutwardType): ProblemResult {
  const { problem, best, triangles = [] } = result;
  if (problem === 'inscribed' || best === null) return result;
  const distinct = [...new Set([best, ...triangles])];
  return { ...result, outward: new Map(distinct.map((triangle) => [triangle, roundOutward(triangle, polygon, type)])) };
}

/** One line for a problem, however long its list. The exact answer stands, so the exit status is not raised. */
function reportMissingOutward({ name, origin }: PolygonInput, { problem, outward }: ProblemResult): void {
  const missing = [...(outward?.values() ?? [])].find((rounded) => rounded.corners === null);
  if (missing !== undefined)
    printMessage(`${origin}${name === null ? '' : ` (${name})`}: ${problem}: ${missing.message}`);
}

function solvePolygon(input: PolygonInput, flags: SolveFlags): Solution {
  const { kernel, method, list, outward } = flags;
  const polygon = input.toPolygon(kernel);
  const results = (flags.problem ?? problemNames).map((problem) => {
    const result = { problem, ...solveProblem(problem, polygon, { kernel, method }, list) };
    return outward === undefined ? result : withOutward(result, polygon, outward);
  });
  for (const result of results) reportMissingOutward(input, result);
  return { name: input.name, origin: input.origin, kernel, polygon, results };
}

async function solve(files: string[], flags: SolveFlags): Promise<void> {
  const writer = writers[flags.json ? 'json' : flags.format](flags);
  await forEachPolygon(files, flags, {
    polygon: (input) => writer.solution(solvePolygon(input, flags)),
    failure: (failure) => writer.failure(failure),
  });
}

export function solveCommand(): Command {
  const command = new Command('solve')
    .description('find the extremal triangles of each polygon (the default command)')
    .argument('[files...]', 'files of polygons; none, or -, reads standard input')
    .addOption(problemsOption())
    .addOption(kernelOption())
    .addOption(methodOption())
    .addOption(
      new Option('--list <kind>', 'also list every tie, or every stable triangle').choices(['optimal', 'stable']),
    )
    .option('--hull', "also print the hull's input indices")
    .option('--digits <n>', 'print decimals with n correct significant digits', integerParser(1, MOST_DIGITS))
    .addOption(
      new Option('--outward <type>', 'also give corners of this type that still enclose').choices(outwardTypes),
    )
    .addOption(
      new Option('--format <name>', 'output format').choices(Object.keys(writers)).default('text').conflicts('json'),
    );
  return addInputFlags(command).addHelpText('after', SOLVE_GUIDE).action(solve);
}
