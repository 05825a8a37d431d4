import { readFileSync } from 'node:fs';
import test from 'ava';
import { describeApi, reportFile } from '../../scripts/lib/api.mjs';

const api = describeApi();

/** Each line, with a member's under the name of its class. */
function entriesOf(report) {
  let owner = '';
  return report.split('\n').map((line) => (line.startsWith(' ') ? `${owner}:${line}` : (owner = line)));
}

test('the public API is the one in api.txt', (t) => {
  const report = readFileSync(reportFile, 'utf8');
  const [before, now] = [report, api].map((text) => new Set(entriesOf(text)));
  const changes = [
    ...[...before].filter((entry) => !now.has(entry)).map((entry) => `- ${entry}`),
    ...[...now].filter((entry) => !before.has(entry)).map((entry) => `+ ${entry}`),
  ];
  const advice = 'The public API has changed. If that is meant, run `npm run api` and commit the result.';
  t.true(report === api, [advice, ...changes.slice(0, 40)].join('\n'));
});

test('the public API has no any', (t) => {
  const entries = entriesOf(api);
  t.true(entries.some((entry) => entry.startsWith('class Frame ')));
  t.deepEqual(
    entries.filter((entry) => /\bany\b(?!['"]|\??:)/.test(entry)),
    [],
  );
});
