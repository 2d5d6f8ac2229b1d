export {
  maxInscribedTriangle,
  minAreaFlushTriangle,
  minEnclosingTriangle,
  minPerimeterFlushTriangle,
  optimalTriangles,
  stableTriangles,
} from './algorithms/triangles.js';
export type { Method, Problem } from './algorithms/problems.js';
export type { Options } from './algorithms/solve.js';
export type { ExactTriangle, FlushTriangle, InscribedTriangle, Triangle } from './algorithms/triangle.js';
export { trace } from './algorithms/trace.js';
export type { TraceStep } from './algorithms/trace.js';

export { certify } from './certify/certify.js';
export { verify } from './certify/verify.js';
export type { Certificate } from './certify/verifier/certificate.js';
export type { Verification } from './certify/verifier/verifier.js';
export { check } from './certify/check.js';
export type { CheckOptions, Judgement, Verdict } from './certify/check.js';
export type { Claim } from './certify/claim.js';
export { compare } from './certify/compare.js';
export type { Comparison } from './certify/compare.js';

export { roundOutward } from './certify/outward.js';
export type { NoOutwardTriangle, Outward, OutwardTriangle } from './certify/outward.js';
export type { OutwardType } from './certify/outward-grid.js';

export { convexPolygon } from './polygon/convex-polygon.js';
export type { ConvexPolygon, Points, PolygonOptions } from './polygon/convex-polygon.js';
export type { Coordinate, Point, Rounding } from './polygon/read-points.js';

export { adaptiveKernel, arithmeticKernel, floatKernel, rationalKernel, wrapKernel } from './predicates/kernels.js';
export type { Arithmetic, Decision, KernelName } from './predicates/kernels.js';
export type { Decider, Kernel, Precision, Vertices } from './predicates/kernel.js';
export type { PredicateName } from './predicates/formulas.js';

export { InputError } from './exact/input-error.js';
export { RadicalSum } from './exact/radical-sum.js';
export { Rational } from './exact/rational.js';
export type { Sign } from './exact/integers.js';
