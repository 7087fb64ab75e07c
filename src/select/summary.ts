import { describeDemand, type Demand } from '../job/demand.js';
import type { Assumption, Job } from '../job/job.js';
import { inlineWarnings } from './inline-parts.js';

/** What every answer says of the job that it is for. */
export interface JobSummary {
  name: string | null;
  demand: Omit<Demand, 'runs' | 'assumptions' | 'warnings' | 'working'>;
  assumptions: Assumption[];
  /** About the job itself, such as an implausible figure. */
  jobWarnings: string[];
}

export function summarise(job: Job): JobSummary {
  const { runs: _runs, working: _working, assumptions, warnings, ...demand } = describeDemand(job);
  return {
    name: job.spec.name ?? null,
    demand,
    assumptions,
    jobWarnings: [...warnings, ...inlineWarnings(job)],
  };
}
