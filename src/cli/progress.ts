const QUIET_MS = 1000;

/** Shows on stderr how far a long run has come: one line that rewrites itself, or one line a second in a log. */
export function progress(what: string): (done: number, total: number) => void {
  const { stderr } = process;
  let next = performance.now() + QUIET_MS;
  let isShown = false;
  return (done, total) => {
    if (done === total) {
      if (isShown && stderr.isTTY) stderr.write('\r\x1b[K');
    } else if (performance.now() >= next) {
      stderr.write(stderr.isTTY ? `\r${done} of ${total} ${what}` : `${done} of ${total} ${what}\n`);
      next = performance.now() + (stderr.isTTY ? 100 : QUIET_MS);
      isShown = true;
    }
  };
}
