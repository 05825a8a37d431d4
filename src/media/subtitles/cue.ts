/** One subtitle. Its times are in milliseconds. */
export interface Cue {
  readonly start: number;
  readonly end: number;
  /** Well-nested `<i>`, `<b>` and `<u>` around text with `&`, `<` and `>` escaped and no control character but `\n`. */
  readonly markup: string;
}
