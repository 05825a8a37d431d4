// The end of `npm run test:windows`: what was skipped and why, what failed, and the counts.

/** @typedef {import('./worker.mjs').Outcome} Outcome */

/**
 * @param {string} title
 * @param {string[]} lines
 * @returns {string[]}
 */
const section = (title, lines) => (lines.length > 0 ? [`${title}:`, ...lines.map((line) => `  ${line}`), ''] : []);

/**
 * @param {Outcome[]} outcomes
 * @returns {string}
 */
export function summarise(outcomes) {
  const failed = outcomes.filter(({ failures }) => failures.length > 0);
  const passed = outcomes.filter((outcome) => outcome.passed > 0 && !failed.includes(outcome));
  const skipped = outcomes.filter(
    (outcome) => !failed.includes(outcome) && !passed.includes(outcome) && (outcome.reason ?? outcome.skips[0]),
  );
  const skips = outcomes.flatMap(({ file, skips: titles }) => titles.map((title) => `${file}: ${title}`));
  const failures = failed.flatMap(({ file, failures: titles }) => titles.map((title) => `${file}: ${title}`));
  const slowest = outcomes.filter(({ seconds }) => seconds >= 20).sort((a, b) => b.seconds - a.seconds);
  const passes = outcomes.reduce((sum, outcome) => sum + outcome.passed, 0);
  const total = passed.length + skipped.length + failed.length;
  return [
    ...section(
      'Slowest files',
      slowest.slice(0, 10).map(({ file, seconds }) => `${file}: ${Math.round(seconds)} s`),
    ),
    ...section('Skipped tests', skips),
    ...section(
      'Skipped files',
      skipped.map(({ file, reason = 'each of its tests is skipped' }) => `${file}: ${reason}`),
    ),
    ...section('Failures', failures),
    `Of ${total} test files, ${passed.length} ran and passed, ${skipped.length} were skipped and ${failed.length} did not pass.`,
    `${passes} passed, ${failures.length} failed${skips.length > 0 ? `, ${skips.length} skipped` : ''}`,
  ].join('\n');
}
