// Import this before the App is made: it leaves GTK no printer but "Print to File".
import { mkdirSync, writeFileSync } from 'node:fs';
import { scratch } from './drawing.js';

mkdirSync(scratch('gtk-3.0'));
writeFileSync(scratch('gtk-3.0/settings.ini'), '[Settings]\ngtk-print-backends=file\n');
Object.assign(process.env, { XDG_CONFIG_HOME: scratch(), LANGUAGE: 'en' });
