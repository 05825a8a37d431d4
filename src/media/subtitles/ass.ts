/** Advanced SubStation Alpha, and the SSA before it. */
import { assMarkup, isOn, styleKey } from './ass-text.js';
import type { Cue } from './cue.js';
import type { Style } from './markup.js';
import { parseTime } from './time.js';

type Fields = Partial<Record<string, string>>;

const columnsOf = (format: string): string[] => format.split(',', 64).map((name) => name.trim().toLowerCase());

const usualEventColumns = columnsOf('Layer,Start,End,Style,Name,MarginL,MarginR,MarginV,Effect,Text');
const usualStyleColumns = columnsOf('Name,Font,Size,Colour1,Colour2,Colour3,Colour4,Bold,Italic');

/** The text may have commas of its own, so it takes whatever the other columns leave. */
function fieldsOf(line: string, columns: readonly string[]): Fields {
  const values = line.split(',');
  const textAt = columns.indexOf('text');
  const spare = values.length - columns.length;
  if (textAt >= 0 && spare > 0) values.splice(textAt, spare + 1, values.slice(textAt, textAt + spare + 1).join(','));
  return Object.fromEntries(columns.map((name, index) => [name, values[index]]));
}

function styleOf({ italic, bold, underline }: Fields): Style {
  return { i: isOn(Number(italic)), b: isOn(Number(bold)), u: isOn(Number(underline)) };
}

export const isAssLine = (line: string): boolean =>
  /^\s*(\[(Script Info|Events)\]\s*$|Dialogue:.*\d:\d\d:\d)/i.test(line);

export function parseAss(lines: readonly string[]): Cue[] {
  const script = { styles: new Map<string, Style>(), keepsSoftBreaks: false };
  const events: Fields[] = [];
  let eventColumns = usualEventColumns;
  let styleColumns = usualStyleColumns;
  for (const line of lines) {
    const [, key = '', value = ''] = /^\s*(\w+)\s*:(.*)/s.exec(line) ?? [];
    switch (key.toLowerCase()) {
      case 'wrapstyle':
        script.keepsSoftBreaks = Number(value) === 2;
        break;
      case 'format': {
        const columns = columnsOf(value);
        if (columns.includes('text')) eventColumns = columns;
        else styleColumns = columns;
        break;
      }
      case 'style': {
        const fields = fieldsOf(value, styleColumns);
        script.styles.set(styleKey(fields.name ?? ''), styleOf(fields));
        break;
      }
      case 'dialogue':
        events.push(fieldsOf(value, eventColumns));
    }
  }
  return events.flatMap(({ start: from = '', end: to = '', style = '', text = '' }) => {
    const [start, end] = [parseTime(from), parseTime(to)];
    return start === undefined || end === undefined ? [] : [{ start, end, markup: assMarkup(text, style, script) }];
  });
}
