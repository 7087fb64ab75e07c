import type { Assumption } from './job.js';

/** What a job assumed and was warned of. Each is said once, as the first scenario to meet it words it. */
export class Notes {
  readonly assumptions = new Map<string, Assumption>();
  readonly warnings = new Map<string, string>();

  assume(field: string, value: string, note?: string): void {
    if (!this.assumptions.has(field))
      this.assumptions.set(field, note ? { field, value, note } : { field, value });
  }

  warn(field: string, text: string): void {
    const topic = `${field} ${text.replace(/-?[\d.]+/g, '')}`;
    if (!this.warnings.has(topic)) this.warnings.set(topic, `${field}: ${text}`);
  }
}
