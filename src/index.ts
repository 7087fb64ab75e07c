// The package's public surface. Whatever is exported here keeps working in every later release.
export { InputError, type Problem } from './input/errors.js';
export { catalog, demand, explain, select, type JobSource } from './node/api.js';
export { selectMany, type BatchOptions } from './node/batch.js';
export { calc } from './node/calc.js';
export { plan } from './node/plan.js';
export { report, type ReportOptions } from './node/report.js';
export { checkRules, listRules, newRules, showRules, type RulesReport } from './node/rules.js';
export { serve, type PageServer, type ServeOptions } from './node/serve.js';
export { headroom, remedies } from './node/what-if.js';

export type { CheckResult, Result, WorkingStep } from './audit/types.js';
export type { BatchEntry } from './batch/entry.js';
export type { CalcOptions, Calculation } from './calc/types.js';
export type { CatalogListing, CatalogQuery } from './catalogs/describe.js';
export type { CatalogSpec } from './catalogs/spec.js';
export type { Demand } from './job/demand.js';
export type { JobSpec } from './job/spec.js';
export type { Sources } from './node/load-library.js';
export type { PackSpec } from './packs/spec.js';
export type { PlanOptions, PlantSpec } from './plan/spec.js';
export type { Plan } from './plan/types.js';
export type { Explanation } from './select/explain.js';
export type { ExplainOptions, SelectOptions } from './select/options.js';
export type { Selection } from './select/select.js';
export type { Headroom } from './what-if/headroom.js';
export type { Remedies } from './what-if/remedies.js';
export type { WhatIfOptions } from './what-if/trial.js';
