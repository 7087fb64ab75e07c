// Real Chromium, for the tests of the page and of the printed report.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const onPath = process.env.PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));

export const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));

export function launch() {
  // Playwright itself turns off Chromium's background networking, updates and sync.
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/** vitest's global setup: says once that the browser tests will not run, or stops a run that requires them. */
export default function announce() {
  if (executablePath) return;
  const lack = 'no Chromium is on the PATH, and CHROMIUM names none';
  if (process.env.REQUIRE_BROWSER) throw new Error(`The browser tests are required, but ${lack}.`);
  console.warn(`Skipping the browser tests: ${lack}.`);
}
