// Import this before the App is made. It leaves GTK no printer but "Print to File". Wine has none, and is given one under
// the name of Windows's PDF printer, which writes PostScript.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { scratch } from './drawing.js';
import { isWindows, isWine } from './platform.js';
import { windowsProgram } from './windows-programs.js';

export const filePrinter = isWindows ? 'Microsoft Print to PDF' : 'Print to File';

/** How what it prints begins. */
export const signature = isWine ? /^%!PS/ : /^%PDF/;

if (isWine) {
  const program = windowsProgram('printer', ['winspool']);
  execFileSync(program, [filePrinter, fileURLToPath(new URL('windows/printer.ppd', import.meta.url))]);
  process.on('exit', () => execFileSync(program, [filePrinter]));
} else if (!isWindows) {
  mkdirSync(scratch('gtk-3.0'));
  writeFileSync(scratch('gtk-3.0/settings.ini'), '[Settings]\ngtk-print-backends=file\n');
  Object.assign(process.env, { XDG_CONFIG_HOME: scratch(), LANGUAGE: 'en' });
}
