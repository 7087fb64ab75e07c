import validateJob from '../../../generated/validate-job.cjs';
import { InputError } from '../../input/errors.js';
import type { Document } from '../../input/origin.js';
import { validate } from '../../input/validate.js';
import { JOB_SCHEMA } from '../../job/fields.js';
import type { JobSpec } from '../../job/spec.js';

/** A job with a fault is still opened, to be mended in the form, as long as there is a form for its load. */
export function draftOf(document: Document): JobSpec {
  try {
    return validate<JobSpec>(validateJob, document).value;
  } catch (error) {
    const type = (document.value as Partial<JobSpec> | null)?.load?.type;
    const hasForm = JOB_SCHEMA.properties!.load!.oneOf!.some((form) => form.properties!.type!.const === type);
    if (error instanceof InputError && hasForm) return document.value as JobSpec;
    throw error;
  }
}
