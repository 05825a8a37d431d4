/** Writes a cue's markup, which is well formed whatever order the styles were turned on and off in. */

export const styleTags = ['i', 'b', 'u'] as const;
export type StyleTag = (typeof styleTags)[number];
export type Style = Record<StyleTag, boolean>;

export const plainStyle: Readonly<Style> = { i: false, b: false, u: false };

const unprintable = /(?!\n)[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu;

/** Far more than a screen holds. Laying out megabytes would freeze the picture. */
const maxCharacters = 2000;

const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

export class MarkupWriter {
  /** Of what is written next. */
  style: Style;
  #markup = '';
  readonly #open: StyleTag[] = [];
  /** Held back until more text comes, so that no line is empty, or starts or ends with a space. */
  #gap = '';
  #room = maxCharacters;

  constructor(style = plainStyle) {
    this.style = { ...style };
  }

  write(text: string): void {
    const kept = text.slice(0, this.#room);
    this.#room -= kept.length;
    const clean = kept
      .replaceAll('\t', ' ')
      .replace(/[\u2028\u2029]/g, '\n')
      .replace(unprintable, '');
    for (const [index, line] of clean.split('\n').entries()) {
      if (index > 0) this.#gap = '\n';
      const words = line.trim();
      const wordsAt = words === '' ? line.length : line.length - line.trimStart().length;
      if (this.#gap !== '\n') this.#gap += line.slice(0, wordsAt);
      if (words === '') continue;
      this.#writeWords(words);
      this.#gap = line.slice(wordsAt + words.length);
    }
  }

  /** The markup, which is `''` if there is nothing to see. */
  finish(): string {
    this.#closeAllBut(plainStyle);
    return this.#markup;
  }

  #writeWords(words: string): void {
    this.#closeAllBut(this.style);
    if (this.#markup !== '') this.#markup += this.#gap;
    for (const tag of styleTags) {
      if (!this.style[tag] || this.#open.includes(tag)) continue;
      this.#open.push(tag);
      this.#markup += `<${tag}>`;
    }
    this.#markup += escape(words);
  }

  #closeAllBut(style: Style): void {
    while (this.#open.some((tag) => !style[tag])) this.#markup += `</${this.#open.pop()}>`;
  }
}
