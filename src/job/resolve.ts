import validateJob from '../../generated/validate-job.cjs';
import type { Document } from '../input/origin.js';
import { validate } from '../input/validate.js';
import { readCorners } from './corners.js';
import type { Job, Vocabulary } from './job.js';
import { Notes } from './notes.js';
import { resolveScenario } from './scenario.js';
import { Section } from './section.js';
import type { JobSpec } from './spec.js';

/** Validates a job and works it out as far as the gearbox's output shaft. Bad input throws an InputError. */
export function resolveJob(written: Document, vocabulary: Vocabulary): Job {
  const document = validate<JobSpec>(validateJob, written);
  const notes = new Notes();
  const scenarios = readCorners(document, vocabulary).map(({ label, figures }) =>
    resolveScenario(Section.root({ document, vocabulary, figures, notes }), label),
  );
  return {
    spec: document.value,
    origin: { file: document.file, lineOf: document.lineOf },
    scenarios: scenarios as Job['scenarios'],
    assumptions: [...notes.assumptions.values()],
    warnings: [...notes.warnings.values()],
  };
}
