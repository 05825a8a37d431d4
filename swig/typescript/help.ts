/**
 * Gives the model its help: the sentences in swig/help, and links to wx's manual. A line of a help file is one of
 *
 *     Window.Show: A sentence.
 *     Window.Center, Window.Centre, Frame.constructor, MessageBox: One sentence for several names.
 *     Menu.FindItem(id): A sentence for the overloads that have a parameter of this name.
 *     RadioBox.EnableItem -> wxRadioBox::Enable
 *
 * The last kind names the entry or page to link to, where the manual has none under our name.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, root } from './inputs.js';
import { Manual, manualTable } from './manual.js';
import type { Class, InterfaceFile, Overload } from './model.js';

/** What one line says of one name. */
interface Note {
  /** The file and line, for errors. */
  readonly place: string;
  readonly name: string;
  readonly parameter: string | undefined;
  readonly isLink: boolean;
  readonly text: string;
}

function notesIn(line: string, place: string): Note[] {
  if (line === '' || line.startsWith('#')) return [];
  const [, names, mark, text] = /^([\w.(), ]+?)(:| ->) (\S.*)$/.exec(line) ?? [];
  if (names === undefined || text === undefined || text.includes('*/')) {
    throw new Error(`${place}: expected "Class.Method: A sentence." or "Class.Method -> wxClass::Method"`);
  }
  return names.split(', ').map((written) => {
    const [, name = written, parameter] = /^(.*)\((\w+)\)$/.exec(written) ?? [];
    return { place, name, parameter, isLink: mark !== ':', text };
  });
}

function readNotes(): Note[] {
  return filesUnder('swig/help')
    .filter((file) => file !== join(manualTable))
    .flatMap((file) =>
      readFileSync(join(root, file), 'utf8')
        .split(/\r?\n/)
        .flatMap((line, index) => notesIn(line, `${file}:${index + 1}`)),
    );
}

/** Each tag, such as `@deprecated`, has to start a line, and takes all the text up to the next one. */
function joined(parts: readonly (string | undefined)[], link: string | undefined): string | undefined {
  const texts = parts.filter((part) => part !== undefined);
  const prose = texts.filter((text) => !text.startsWith('@')).join(' ');
  const tags = [...texts.filter((text) => text.startsWith('@')), ...(link === undefined ? [] : [`@see ${link}`])];
  return [prose, ...tags].join('\n').trim() || undefined;
}

class Help {
  readonly #manual = new Manual();
  readonly #notes = new Map<string, Note[]>();
  readonly unused = new Set(readNotes());

  constructor() {
    for (const note of this.unused) this.#notes.set(note.name, [...(this.#notes.get(note.name) ?? []), note]);
  }

  forFunction(overload: Overload): Overload {
    return this.#document(overload, overload.name, `wx${overload.name}`);
  }

  forClass(type: Class): Class {
    const { doc, manual = type.cppName } = type.features;
    const page = this.#manual.page(manual);
    if (page === undefined && manual !== 'none') {
      throw new Error(`wx's manual has no class ${manual}; name the nearest with %manual(${type.cppName}, …)`);
    }
    const member = (overload: Overload, entry: string, lead?: string): Overload =>
      this.#document(overload, `${type.name}.${overload.name}`, `${manual}::${entry}`, page, lead);
    return {
      ...type,
      features: { ...type.features, doc: doc && joined([doc], page) },
      // Over `new`, an editor shows the constructor's help in place of the class's.
      constructors: type.constructors.map((overload) => member(overload, manual.replace(/.*::/, ''), doc)),
      methods: type.methods.map((overload) => member(overload, overload.name)),
    };
  }

  #document(overload: Overload, name: string, entry: string, page?: string, lead?: string): Overload {
    const parameters = overload.parameters.map((parameter) => parameter.name);
    const notes = (this.#notes.get(name) ?? []).filter(
      ({ parameter }) => parameter === undefined || parameters.includes(parameter),
    );
    for (const note of notes) this.unused.delete(note);
    const target = notes.find(({ isLink }) => isLink);
    const link = target ? this.#follow(target, parameters) : (this.#manual.entry(entry, parameters) ?? page);
    // Escaped, as the text of a %doc is.
    const sentences = notes.filter(({ isLink }) => !isLink).map(({ text }) => text.replaceAll('\\', '\\\\'));
    const own = overload.features['doc'];
    // SWIG also gives a class's %doc to its constructors, which have the same name.
    const doc = joined([lead, ...sentences, own?.replace(lead ?? '', '').trim() || undefined], link);
    return { ...overload, features: { ...overload.features, doc } };
  }

  #follow({ place, text }: Note, parameters: readonly string[]): string {
    const link = this.#manual.entry(text, parameters) ?? this.#manual.page(text);
    if (link === undefined) throw new Error(`${place}: wx's manual has no ${text}`);
    return link;
  }
}

/** The same API, with `features.doc` of each class, constructor, method and function made complete. */
export function withHelp(files: readonly InterfaceFile[]): InterfaceFile[] {
  const help = new Help();
  const documented = files.map((file) => ({
    ...file,
    classes: file.classes.map((type) => help.forClass(type)),
    functions: file.functions.map((overload) => help.forFunction(overload)),
  }));
  const mistakes = [...help.unused].map(
    ({ place, name, parameter }) => `${place}: no .i file declares ${name}${parameter ? `(${parameter})` : ''}`,
  );
  if (mistakes.length > 0) throw new Error(mistakes.join('\n'));
  return documented;
}
