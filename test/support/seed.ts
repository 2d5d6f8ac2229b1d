import fc from 'fast-check';

// Every run sees the same cases. SEED=7 npm test explores others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1707) });
