// The package's public surface. Whatever is exported here keeps working in every later release.
export { catalog, demand, explain, select, type JobSource } from './node/api.js';
export { selectMany, type BatchOptions } from './node/batch.js';
export { report, type ReportOptions } from './node/report.js';
export { InputError, type Problem } from './input/errors.js';

export type { CheckResult, Result, WorkingStep } from './audit/types.js';
export type { BatchEntry } from './batch/entry.js';
export type { CatalogListing, CatalogQuery } from './catalogs/describe.js';
export type { CatalogSpec } from './catalogs/spec.js';
export type { Demand } from './job/demand.js';
export type { JobSpec } from './job/spec.js';
export type { Sources } from './node/load-library.js';
export type { PackSpec } from './packs/spec.js';
export type { Explanation } from './select/explain.js';
export type { ExplainOptions, SelectOptions } from './select/options.js';
export type { Selection } from './select/select.js';
