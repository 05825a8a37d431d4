/** What GStreamer's errors mean. */
import { type Cause, causeOfStatus } from '../engine.js';
import type { Failure } from '../messages.js';
import type { Source } from '../source.js';

function networkCause({ uri }: Source, { number: status, text }: Failure): Cause {
  const [summary = '', details = ''] = text.split('\n');
  if (status >= 300) {
    const phrase = /^(.*) \(\d+\), URL/.exec(details)?.[1] ?? summary;
    return causeOfStatus(status, phrase);
  }
  // All that souphttpsrc says of a connection that is refused or cut, or whose certificate it does not trust.
  if (!details.startsWith('streaming stopped')) return ['NETWORK', `the connection failed (${summary})`];
  const orDistrust = uri.startsWith('https:') ? ", or the server's certificate is not trusted" : '';
  return ['NETWORK', `the connection failed${orDistrust}`];
}

export function causeOf(source: Source, failure: Failure): Cause {
  const { origin, reason, text } = failure;
  const [summary = '', details = ''] = text.split('\n');
  // A source also reports that what comes after it has stopped.
  if (origin.includes('Source') && source.bytes) return ['DECODE', summary];
  if (origin.includes('Source') && !source.isLocal) return networkCause(source, failure);
  if (origin.includes('Source')) {
    if (reason.endsWith('NOT_FOUND')) return ['NOT_FOUND', 'there is no such file'];
    return ['UNSUPPORTED', /^system error: (.*)/.exec(details)?.[1] ?? summary];
  }
  if (origin.includes('Sink') || !reason.includes('STREAM')) return ['BACKEND', summary];
  if (reason.endsWith('TYPE_NOT_FOUND')) {
    return ['UNSUPPORTED', details.includes('empty') ? 'it is empty' : 'it is not a known kind of media'];
  }
  return [/(WRONG_TYPE|CODEC_NOT_FOUND|NOT_IMPLEMENTED|DECRYPT)/.test(reason) ? 'UNSUPPORTED' : 'DECODE', summary];
}
