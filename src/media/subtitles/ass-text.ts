/** The text of an ASS event, with its `{\i1}` overrides. */
import { MarkupWriter, plainStyle, type Style, type StyleTag } from './markup.js';

/** What the rest of the script says of how to read an event. */
export interface Script {
  readonly styles: ReadonlyMap<string, Style>;
  /** Whether `\n` ends a line, as `\N` does. It is otherwise a space. */
  readonly keepsSoftBreaks: boolean;
}

/** Renderers ignore a leading star, and the case of `Default`. */
export const styleKey = (name: string): string => name.trim().replace(/^\*+/, '').toLowerCase();

/** True is 1 or -1, but bold may be a font's weight too. */
export const isOn = (value: number): boolean => Math.abs(value) === 1 || value >= 600;

export function assMarkup(text: string, styleName: string, { styles, keepsSoftBreaks }: Script): string {
  const own = styles.get(styleKey(styleName)) ?? styles.get('default') ?? plainStyle;
  const escapes: Partial<Record<string, string>> = { N: '\n', n: keepsSoftBreaks ? '\n' : ' ', h: '\xa0' };
  const writer = new MarkupWriter(own);
  let isDrawing = false;
  for (const [index, part] of text.split(/(?<!\\)\{([^{}]*)\}/).entries()) {
    if (index % 2 === 0) {
      if (!isDrawing) writer.write(part.replace(/\\([Nnh{}])/g, (_, sign: string) => escapes[sign] ?? sign));
      continue;
    }
    // What comes before the first backslash is a comment.
    for (const override of part.split('\\').slice(1)) {
      const [, tag, value] = /^([ibup])(\d*)$/.exec(override.trim()) ?? [];
      if (override.startsWith('r')) writer.style = { ...(styles.get(styleKey(override.slice(1))) ?? own) };
      else if (tag === 'p') isDrawing = Number(value) > 0;
      else if (tag) writer.style[tag as StyleTag] = value ? isOn(Number(value)) : own[tag as StyleTag];
    }
  }
  return writer.finish();
}
