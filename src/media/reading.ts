/** Checks the options of Frames and Samples, and starts the backend on them. */
import { refusal, requireOptions, signalOf } from '../core/for-modules.js';
import { Size } from '../core/index.js';
import type { BackendHost } from './backend-host.js';
import type { FramesOptions, MediaFrame, MediaSamples, SamplesOptions } from './descriptions.js';
import { requireFormat, requireSide } from './frame.js';
import { Reader } from './reader.js';
import { asyncIterable, checkedFrame, checkedSamples } from './results.js';

function sizeOf(value: unknown, subject: string): Size {
  const isPair = Array.isArray(value) && value.length === 2;
  if (!isPair && (typeof value !== 'object' || value === null || !('width' in value))) {
    throw refusal({ expected: 'a Size or [width, height]' }, value, subject);
  }
  const [width, height] = isPair ? (value as unknown[]) : [(value as Size).width, (value as Size).height];
  requireSide(width, `${subject}: width`);
  requireSide(height, `${subject}: height`);
  return new Size(width, height);
}

export function readFrames(host: BackendHost, options: FramesOptions | undefined): AsyncIterableIterator<MediaFrame> {
  const caller = 'MediaCtrl.Frames';
  requireOptions(caller, options, ['size', 'format', 'signal']);
  const { size: givenSize, format = 'rgba' } = options ?? {};
  const size = givenSize === undefined ? undefined : sizeOf(givenSize, `${caller}: size`);
  requireFormat(format, `${caller}: format`);
  return new Reader({
    host,
    method: 'Frames',
    signal: signalOf(caller, options),
    open: (signal) => host.failures.callChecked('Frames', asyncIterable, { size, format, signal }),
    check: checkedFrame,
  });
}

export function readSamples(
  host: BackendHost,
  options: SamplesOptions | undefined,
): AsyncIterableIterator<MediaSamples> {
  const caller = 'MediaCtrl.Samples';
  requireOptions(caller, options, ['signal']);
  return new Reader({
    host,
    method: 'Samples',
    signal: signalOf(caller, options),
    open: (signal) => host.failures.callChecked('Samples', asyncIterable, { signal }),
    check: checkedSamples,
  });
}
