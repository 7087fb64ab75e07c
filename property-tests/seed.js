import fc from 'fast-check';

// One seed for every property, so a failure replays. `SEED=7 npm test` explores other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 740) });
