/**
 * The functions that ask one question in a dialog, each with an async twin. wx's own put the dialog on the C++ stack,
 * where a script that destroyed it would crash the process.
 */
import { CANCEL, CENTRE, OK } from '../../../generated/ts/core/defs.js';
import type { Dialog } from '../../../generated/ts/core/dialog.js';
import { SelectFilterFor } from '../../../generated/ts/core/dialog_support.js';
import {
  NumberEntryDialog,
  PasswordEntryDialog,
  SingleChoiceDialog,
  TextEntryDialog,
} from '../../../generated/ts/core/entry_dialogs.js';
import { DirDialog, FD_FILE_MUST_EXIST, FD_OPEN, FD_SAVE, FileDialog } from '../../../generated/ts/core/file_dialog.js';
import { Font } from '../../../generated/ts/core/font.js';
import { ID_OK } from '../../../generated/ts/core/ids.js';
import { GetTranslation } from '../../../generated/ts/core/locale.js';
import { ColourData, ColourDialog, FontData, FontDialog } from '../../../generated/ts/core/style_dialogs.js';
import type { Window } from '../../../generated/ts/core/window.js';
import { requireString } from '../runtime/requirements.js';
import { positional, type Keywords } from '../runtime/keywords.js';
import { IsAlive } from '../runtime/wrapper.js';
import { Colour, type ColourLike } from '../values/colour.js';
import type { PointLike } from '../values/point.js';
import type { NumberArray } from '../values/tuple.js';

interface Question<Answer> {
  dialog: Dialog;
  accepted(): Answer;
  cancelled(): Answer;
}

type BlockingAndAsync<Args extends unknown[], Answer> = [(...args: Args) => Answer, (...args: Args) => Promise<Answer>];

/** `prepare` takes the arguments by name, and so decides their types. */
function blockingAndAsync<Given, const Names extends (keyof Given & string)[], Answer>(
  name: string,
  names: Names,
  prepare: (given: Given) => Question<Answer>,
): BlockingAndAsync<Keywords<Given, Names> & unknown[], Answer> {
  const ask = (caller: string, args: unknown[]): Question<Answer> => {
    const values = positional(caller, names, args);
    try {
      return prepare(Object.fromEntries(names.map((key, index) => [key, values[index]])) as Given);
    } catch (error) {
      if (error instanceof Error) error.message = `${caller}: ${error.message}`;
      throw error;
    }
  };
  const answer = (question: Question<Answer>, id: number): Answer =>
    id === ID_OK && IsAlive(question.dialog) ? question.accepted() : question.cancelled();
  return [
    (...args) => {
      const question = ask(name, args);
      using dialog = question.dialog;
      return answer(question, dialog.ShowModal());
    },
    async (...args) => {
      const question = ask(`${name}Async`, args);
      using dialog = question.dialog;
      return answer(question, await dialog.ShowModalAsync());
    },
  ];
}

const emptyText = (): string => '';

interface Placed {
  parent?: Window | null;
  x?: number;
  y?: number;
}

interface TextArguments extends Placed {
  message: string;
  caption?: string;
  default_value?: string;
  centre?: boolean;
}

const textNames = ['message', 'caption', 'default_value', 'parent', 'x', 'y', 'centre'] as const;

function askingForText(DialogClass: typeof TextEntryDialog | typeof PasswordEntryDialog) {
  return ({ message, caption, default_value, parent = null, x = -1, y = -1, centre = true }: TextArguments) => {
    const dialog = new DialogClass(parent, message, caption, default_value, OK | CANCEL | (centre ? CENTRE : 0), [
      x,
      y,
    ]);
    return { dialog, accepted: () => dialog.GetValue(), cancelled: emptyText };
  };
}

export const [
  /**
   * Asks for a text. Gives '' if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga5a6a376f69f87e48e618f6f79e2c4a1b
   */
  GetTextFromUser,
  /**
   * GetTextFromUser() without blocking. Gives '' if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga5a6a376f69f87e48e618f6f79e2c4a1b
   */
  GetTextFromUserAsync,
] = blockingAndAsync('GetTextFromUser', [...textNames], askingForText(TextEntryDialog));

export const [
  /**
   * Asks for a password. Gives '' if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga717976ecb9537ac00d0c3e79e054e7c8
   */
  GetPasswordFromUser,
  /**
   * GetPasswordFromUser() without blocking. Gives '' if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga717976ecb9537ac00d0c3e79e054e7c8
   */
  GetPasswordFromUserAsync,
] = blockingAndAsync('GetPasswordFromUser', [...textNames], askingForText(PasswordEntryDialog));

interface NumberArguments {
  message: string;
  prompt: string;
  caption: string;
  value: number;
  min?: number;
  max?: number;
  parent?: Window | null;
  pos?: PointLike | NumberArray;
}

export const [
  /**
   * Asks for a whole number. Gives -1 if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga358252ede396f8eb59553d7a3efadfd3
   */
  GetNumberFromUser,
  /**
   * GetNumberFromUser() without blocking. Gives -1 if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga358252ede396f8eb59553d7a3efadfd3
   */
  GetNumberFromUserAsync,
] = blockingAndAsync(
  'GetNumberFromUser',
  ['message', 'prompt', 'caption', 'value', 'min', 'max', 'parent', 'pos'],
  ({ message, prompt, caption, value, min = 0, max = 100, parent = null, pos }: NumberArguments) => {
    const dialog = new NumberEntryDialog(parent, message, prompt, caption, value, min, max, pos);
    return { dialog, accepted: () => dialog.GetValue(), cancelled: () => -1 };
  },
);

interface ChoiceArguments extends Placed {
  message: string;
  caption: string;
  aChoices: readonly string[];
  centre?: boolean;
  width?: number;
  height?: number;
  initialSelection?: number;
}

export const [
  /**
   * Asks for one of the choices. Gives '' if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga089d612e86a041ce12cc246f0eea90d8
   */
  GetSingleChoice,
  /**
   * GetSingleChoice() without blocking. Gives '' if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga089d612e86a041ce12cc246f0eea90d8
   */
  GetSingleChoiceAsync,
] = blockingAndAsync(
  'GetSingleChoice',
  ['message', 'caption', 'aChoices', 'parent', 'x', 'y', 'centre', 'width', 'height', 'initialSelection'],
  ({ message, caption, aChoices, parent = null, initialSelection }: ChoiceArguments) => {
    const dialog = new SingleChoiceDialog(parent, message, caption, aChoices);
    try {
      if (initialSelection !== undefined) dialog.SetSelection(initialSelection);
    } catch (error) {
      dialog.Destroy();
      throw error;
    }
    return { dialog, accepted: () => dialog.GetStringSelection(), cancelled: emptyText };
  },
);

interface ColourArguments {
  parent: Window | null;
  colInit: ColourLike | NumberArray;
  caption?: string;
  data?: ColourData | null;
}

export const [
  /**
   * Asks for a colour. Gives an invalid one if the user cancels. `data` keeps the custom colours between calls.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#gae21ee60a8c039d8b78aeeca9f27bac2b
   */
  GetColourFromUser,
  /**
   * GetColourFromUser() without blocking. Gives an invalid one if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#gae21ee60a8c039d8b78aeeca9f27bac2b
   */
  GetColourFromUserAsync,
] = blockingAndAsync(
  'GetColourFromUser',
  ['parent', 'colInit', 'caption', 'data'],
  ({ parent, colInit, caption, data }: ColourArguments) => {
    const settings = data ?? new ColourData();
    settings.SetColour(colInit);
    const dialog = new ColourDialog(parent, settings);
    if (caption) dialog.SetTitle(caption);
    const accepted = (): Colour => {
      const chosen = dialog.GetColourData();
      for (let i = 0; i < ColourData.NUM_CUSTOM; i++) settings.SetCustomColour(i, chosen.GetCustomColour(i));
      settings.SetColour(chosen.GetColour());
      return chosen.GetColour();
    };
    return { dialog, accepted, cancelled: () => new Colour() };
  },
);

export const [
  /**
   * Asks for a font. Gives an invalid one if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga0155cfe569b5e6359b4b78c7b2312b1d
   */
  GetFontFromUser,
  /**
   * GetFontFromUser() without blocking. Gives an invalid one if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga0155cfe569b5e6359b4b78c7b2312b1d
   */
  GetFontFromUserAsync,
] = blockingAndAsync(
  'GetFontFromUser',
  ['parent', 'fontInit', 'caption'],
  ({ parent, fontInit, caption }: { parent: Window | null; fontInit: Font; caption?: string }) => {
    const data = new FontData();
    data.SetInitialFont(fontInit);
    const dialog = new FontDialog(parent, data);
    if (caption) dialog.SetTitle(caption);
    return { dialog, accepted: () => dialog.GetFontData().GetChosenFont(), cancelled: () => new Font() };
  },
);

interface FileArguments extends Placed {
  message: string;
  default_path?: string;
  default_filename?: string;
  default_extension?: string;
  wildcard?: string;
  flags?: number;
}

function askForFile(given: FileArguments): Question<string> {
  const { message, default_path, default_filename, default_extension = '', flags = 0, x = -1, y = -1 } = given;
  const wildcard = given.wildcard === '' && default_extension !== '' ? `*.${default_extension}` : given.wildcard;
  const dialog = new FileDialog(given.parent ?? null, message, default_path, default_filename, wildcard, flags, [x, y]);
  SelectFilterFor(dialog, default_extension);
  return { dialog, accepted: () => dialog.GetPath(), cancelled: emptyText };
}

export const [
  /**
   * Asks for a file. Gives its path, or '' if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#gac92fd90e0f898095ef0c9f86b01928bf
   */
  FileSelector,
  /**
   * FileSelector() without blocking. Gives its path, or '' if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#gac92fd90e0f898095ef0c9f86b01928bf
   */
  FileSelectorAsync,
] = blockingAndAsync(
  'FileSelector',
  ['message', 'default_path', 'default_filename', 'default_extension', 'wildcard', 'flags', 'parent', 'x', 'y'],
  askForFile,
);

interface KindOfFileArguments {
  what: string;
  extension: string;
  default_name?: string;
  parent?: Window | null;
}

const kindOfFileNames = ['what', 'extension', 'default_name', 'parent'] as const;

function askingForKindOfFile(title: string, flags: number) {
  return ({ what, extension, default_name = '', parent = null }: KindOfFileArguments) => {
    requireString(what, 'what');
    requireString(extension, 'extension');
    const message = GetTranslation(title).replace('%s', () => what);
    const wildcard = extension === '' ? '*' : `*.${extension.replace(/^\./, '')}`;
    return askForFile({ message, default_filename: default_name, wildcard, flags, parent });
  };
}

export const [
  /**
   * Asks for an existing file with the extension. Gives its path, or '' if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga8d71c14962d9d93d2c251c43759f4783
   */
  LoadFileSelector,
  /**
   * LoadFileSelector() without blocking. Gives its path, or '' if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga8d71c14962d9d93d2c251c43759f4783
   */
  LoadFileSelectorAsync,
] = blockingAndAsync(
  'LoadFileSelector',
  [...kindOfFileNames],
  askingForKindOfFile('Load %s file', FD_OPEN | FD_FILE_MUST_EXIST),
);

export const [
  /**
   * Asks where to save a file with the extension. Gives its path, or '' if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#gaef939cd02a41730546513302b3adebdf
   */
  SaveFileSelector,
  /**
   * SaveFileSelector() without blocking. Gives its path, or '' if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#gaef939cd02a41730546513302b3adebdf
   */
  SaveFileSelectorAsync,
] = blockingAndAsync('SaveFileSelector', [...kindOfFileNames], askingForKindOfFile('Save %s file', FD_SAVE));

interface FolderArguments {
  message?: string;
  default_path?: string;
  style?: number;
  pos?: PointLike | NumberArray;
  parent?: Window | null;
}

export const [
  /**
   * Asks for a folder. Gives its path, or '' if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga0be8769b6d082b6f11102429f879dfd3
   */
  DirSelector,
  /**
   * DirSelector() without blocking. Gives its path, or '' if the user cancels.
   * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga0be8769b6d082b6f11102429f879dfd3
   */
  DirSelectorAsync,
] = blockingAndAsync(
  'DirSelector',
  ['message', 'default_path', 'style', 'pos', 'parent'],
  ({ message, default_path, style = 0, pos, parent = null }: FolderArguments) => {
    const dialog = new DirDialog(parent, message, default_path, style, pos);
    return { dialog, accepted: () => dialog.GetPath(), cancelled: emptyText };
  },
);
