/** Helps the author of a media backend to test it, from any test runner. */
import { refusal, requireOptions, sleep } from '../core/for-modules.js';
import * as wx from '../core/index.js';
import * as media from '../media/index.js';
import { audioChecks } from './audio-checks.js';
import { bytesChecks } from './bytes-checks.js';
import type { Check, CheckTopic, FeatureTopic } from './check.js';
import { descriptionChecks } from './description-checks.js';
import { headersChecks } from './headers-checks.js';
import { playbackChecks } from './playback-checks.js';
import { readingChecks } from './reading-checks.js';
import { sequenceChecks } from './sequence-checks.js';
import { teardownChecks } from './teardown-checks.js';
import { RuleViolation, Fixture, type Setup } from './fixture.js';

export type { CheckTopic, FeatureTopic };

/** The options of CheckBackend. `Topic` is what `only` may hold. */
export interface CheckOptions<Topic extends CheckTopic | FeatureTopic = CheckTopic> {
  /** How many milliseconds to wait for each thing that should happen. 10,000 by default. */
  timeout?: number;
  /** Checks only these groups of rules. */
  only?: readonly Topic[];
}

const checks = [
  ...playbackChecks,
  ...teardownChecks,
  ...descriptionChecks,
  ...audioChecks,
  ...sequenceChecks,
  ...readingChecks,
  ...bytesChecks,
  ...headersChecks,
];
const topics = [...new Set(checks.map(({ topic }) => topic))];

const describeFailure = (error: unknown): string =>
  error instanceof RuleViolation ? error.message : `it threw ${String(error)}`;

/** What went wrong, if anything did. */
async function run(check: Check, app: wx.App, setup: Omit<Setup, 'resources'>): Promise<string[]> {
  const errors: unknown[] = [];
  const ownHandler = Object.getOwnPropertyDescriptor(app, 'OnError');
  app.OnError = (error) => void errors.push(error);
  const frame = new wx.Frame(null, { title: check.title });
  try {
    frame.Show();
    // Counted after a wait, as they will be later: a timer counts until its callback has returned.
    await sleep(0);
    const fixture = new Fixture({ ...setup, resources: process.getActiveResourcesInfo() }, frame);
    if ((check.needs ?? []).every((method) => fixture.offers(method))) await check.run(fixture);
  } catch (error) {
    errors.push(error);
  } finally {
    if (wx.IsAlive(frame)) frame.Destroy();
    while (wx.IsAlive(frame)) await sleep(5);
    if (ownHandler === undefined) Reflect.deleteProperty(app, 'OnError');
    else Object.defineProperty(app, 'OnError', ownHandler);
  }
  return [...new Set(errors.map((error) => `${check.title}: ${describeFailure(error)}`))];
}

/**
 * Puts a backend through the rules on event order, states, seeking, the end of the media, vetoes and teardown, and
 * through those on each further method that it overrides, such as SetNext or Frames.
 * Resolves to a sentence for each rule that it broke, so an empty array is a pass.
 *
 * It needs a display, and makes the wx.App if there is none. Run nothing beside it, since it counts the process's
 * timers, sockets and children to find those that the backend leaves behind.
 * @param backendName A name from `wx.media.GetBackendNames()`.
 * @param fileName Media that the backend can play and seek in, two seconds long or more.
 */
export async function CheckBackend(
  backendName: string,
  fileName: string,
  options?: CheckOptions<CheckTopic | FeatureTopic>,
): Promise<string[]> {
  for (const [name, value] of Object.entries<unknown>({ backendName, fileName })) {
    if (typeof value !== 'string' || value === '')
      throw refusal({ expected: 'a name' }, value, `CheckBackend: ${name}`);
  }
  requireOptions('CheckBackend', options, ['timeout', 'only']);
  const { timeout = 10_000, only = topics } = options ?? {};
  if (!(Number.isFinite(timeout) && timeout > 0)) {
    throw refusal({ expected: 'a number above 0' }, timeout, 'CheckBackend: timeout');
  }
  if (!Array.isArray(only) || only.length === 0 || !only.every((topic: Check['topic']) => topics.includes(topic))) {
    throw refusal({ expected: `an array of some of ${topics.join(', ')}` }, only, 'CheckBackend: only');
  }

  const app = wx.GetApp() ?? new wx.App();
  const usable = media.GetBackendNames();
  if (!usable.includes(backendName)) {
    return [`There is no usable backend "${backendName}"; the usable ones are ${usable.join(', ')}`];
  }
  const failures: string[] = [];
  // Closing each check's frame must not end a main loop that the caller is running.
  const spareFrame = new wx.Frame(null);
  try {
    for (const check of checks.filter(({ topic }) => only.includes(topic))) {
      failures.push(...(await run(check, app, { backendName, fileName, timeout })));
    }
  } finally {
    spareFrame.Destroy();
  }
  return failures;
}
