// What scripts/build-web.js provides.
declare const BUNDLED_EXAMPLES: {
  title: string;
  type: string;
  files: { name: string; content: string }[];
}[];

/** The whole of worker/main.ts, as one function. */
declare function gearfitSolver(): void;
