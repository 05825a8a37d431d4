/** Times as subtitle files have them. */

const clock = /^(-)?(?:(\d{1,4}):)?(\d{1,3}):(\d{1,2})(?:[,.:](\d{0,9}))?$/;

/** In milliseconds. The hours and the fraction may be missing. Shifting a file can leave times below 0, which are 0. */
export function parseTime(text: string): number | undefined {
  const match = clock.exec(text.replace(/\s/g, ''));
  if (!match) return undefined;
  const [, minus, hours = 0, minutes, seconds, fraction = ''] = match;
  const whole = (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds);
  return minus ? 0 : whole * 1000 + Math.round(Number(`0.${fraction}`) * 1000);
}
