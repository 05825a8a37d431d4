/** The text of a SubRip or WebVTT cue. Only known tags are tags: `<sighs>` and `a < b` are there to be read. */
import { decodeEntities } from './entities.js';
import { MarkupWriter, type StyleTag } from './markup.js';

const tags = [
  /<\s?(?:\/\s?)?(?:[ibusc]|em|strong|ruby|rt)(?:\.[^\s<>]*)?\s?>/,
  /<\/?(?:font|span|div|p|a)(?:\s[^<>=]*=[^<>]*|\s)?>/,
  /<\/?br\s?\/?>/,
  // WebVTT's voices, languages and karaoke times.
  /<\/?(?:v|lang)(?:[\s.][^<>]*)?>|<\d+:[\d:.]+>/,
  // What converters leave of ASS and MicroDVD.
  /\{\\[^{}]*\}|\{\/?[ibu]\}|\{[ycfsp]:[^\s{}]*\}/,
];
const anyTag = new RegExp(`(${tags.map(({ source }) => source).join('|')})`, 'i');

const maxSourceLength = 1 << 16;

const styles = new Map<string, StyleTag>(Object.entries({ i: 'i', em: 'i', b: 'b', strong: 'b', u: 'u' } as const));

function applyTag(writer: MarkupWriter, tag: string): void {
  const [, slash, name = ''] = /^.\s?(\/?)\s?(\w*)/.exec(tag) ?? [];
  const style = styles.get(name);
  if (style) writer.style[style] = !slash;
  else if (name === 'br') writer.write('\n');
  else if (name === 'y') for (const [each] of tag.matchAll(/[ibu]/g)) writer.style[each as StyleTag] = true;
  for (const [, each, value] of tag.matchAll(/\\([ibu])([01])\b/g)) writer.style[each as StyleTag] = value === '1';
}

export function taggedMarkup(text: string): string {
  const writer = new MarkupWriter();
  // Ruby cannot go above its word, so it goes after it.
  const parts = text
    .slice(0, maxSourceLength)
    .replace(/<rt>([^<]*)/gi, '($1)')
    .split(anyTag);
  for (const [index, part] of parts.entries()) {
    if (index % 2 === 1) applyTag(writer, part.toLowerCase());
    else writer.write(decodeEntities(part.replaceAll('\\N', '\n').replaceAll('\\h', '\xa0')));
  }
  return writer.finish();
}
