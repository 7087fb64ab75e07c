export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median time of `work` in milliseconds, after some runs to warm it up. */
export async function timed(work, { runs = 15, warmUp = 5 } = {}) {
  const times = [];
  for (let run = -warmUp; run < runs; run++) {
    const start = performance.now();
    await work();
    if (run >= 0) times.push(performance.now() - start);
  }
  return median(times);
}

/** A seeded generator of numbers in [0, 1), so that every run measures the same work. */
export function random(seed) {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export const count = (value) => Math.round(value).toLocaleString('en');
export const ms = (time) =>
  time >= 10_000 ? `${count(time / 1000)} s` : `${time >= 10 ? count(time) : time.toPrecision(2)} ms`;
export const times = (ratio) =>
  `${ratio >= 100 ? count(Number(ratio.toPrecision(2))) : ratio.toFixed(1)} times`;
