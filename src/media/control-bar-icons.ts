/** The control bar's icons. They are drawn here, since an icon theme may be missing, or made for the other background. */
import { BitmapBundle } from '../core/index.js';

const speaker = 'M1 6H4L8 2V14L4 10H1Z';

/** SVG paths on a square of 16. */
const outlines = {
  play: 'M4 2L14 8L4 14Z',
  pause: 'M3 2H7V14H3ZM9 2H13V14H9Z',
  skipBack: 'M8 3V13L1 8ZM15 3V13L8 8Z',
  skipForward: 'M1 3V13L8 8ZM8 3V13L15 8Z',
  stepBack: 'M9 3V13L2 8ZM11 3H13V13H11Z',
  stepForward: 'M7 3V13L14 8ZM3 3H5V13H3Z',
  sound: `${speaker}M10 5A3.2 3.2 0 0 1 10 11ZM10 1.5A6.6 6.6 0 0 1 10 14.5V13A5.1 5.1 0 0 0 10 3Z`,
  muted: `${speaker}M10.5 5L12.5 7L14.5 5L15.5 6L13.5 8L15.5 10L14.5 11L12.5 9L10.5 11L9.5 10L11.5 8L9.5 6Z`,
};

export type IconName = keyof typeof outlines;

/** `rgb` is the colour's three numbers, with commas. */
export function iconOf(name: IconName, rgb: string): BitmapBundle {
  const svg = `<svg width="16" height="16" viewBox="0 0 16 16"><path fill="rgb(${rgb})" d="${outlines[name]}"/></svg>`;
  return BitmapBundle.FromSVG(Buffer.from(svg), [16, 16]);
}
