let kept: WeakRef<Float64Array> | undefined;

/**
 * Doubles that are valid until the next call. Fresh pages from the operating system can cost as much as a whole sweep,
 * so a hull that does not outlive its search reuses these. The garbage collector may take them back at any time.
 */
export function scratchDoubles(length: number): Float64Array {
  let doubles = kept?.deref();
  if (doubles === undefined || doubles.length < length) {
    doubles = new Float64Array(Math.max(length, 2 * (doubles?.length ?? 0)));
    kept = new WeakRef(doubles);
  }
  return doubles.subarray(0, length);
}
