// What an editor shows for the API, read from the built declarations.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import ts from 'typescript';
import { entryPoints } from '../../scripts/lib/modules.mjs';
import { root, withSlashes } from '../../scripts/lib/run.mjs';
import { options } from './compiler.js';

const manual = 'https://docs.wxwidgets.org/3.2/';
const programFile = withSlashes(join(root, 'test', 'types', 'hover.ts'));
// wxts/testing stands for nothing in wx.
const subpaths = entryPoints.map(([name]) => name).filter((name) => name !== 'index' && name !== 'testing');

const program = `
import * as wx from 'wxts';
${subpaths.map((name, index) => `import * as module${index} from 'wxts/${name}';`).join('\n')}

const frame = new wx.Frame(null, { title: 'Help' });
const text = new wx.TextCtrl(frame);
text.ChangeValue('');
new wx.BoxSizer().Add(text, { border: 5 });
new wx.Menu().FindItem(5);
new wx.Menu().FindItem('Open');
new wx.ListCtrl(frame).GetFirstSelected();
new wx.ClientDC(frame).DrawText('', 0, 0);
new wx.MenuItem().SetMarginWidth(1);
frame.SetSize(300, 200);
frame.ClientSize;
frame.Bind(wx.EVT_CLOSE, () => wx.GetTextFromUserAsync('Name'));
new wx.Rect().Inflate(1);
`;

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [programFile],
  getScriptVersion: () => '',
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(path === programFile ? program : ts.sys.readFile(path)),
});
const checker = service.getProgram().getTypeChecker();

const linkIn = (tags = []) =>
  /https:\S+/.exec(ts.displayPartsToString(tags.find(({ name }) => name === 'see')?.text))?.[0];

/** The tool tip over the start of `code`. */
function hover(code) {
  const { documentation, tags } = service.getQuickInfoAtPosition(programFile, program.indexOf(code));
  return { text: ts.displayPartsToString(documentation), link: linkIn(tags) };
}

const isOurs = (node) => node?.getSourceFile().fileName.includes('/dist/types/');

/** No call fits these; they are there for tsc's messages and for assignability. */
const isFiller = (node) => /\((\.\.\.)?none: never|\(this: never|rt\.Explained</.test(node.getText());

const isPublic = (node) => !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);

/** `[name, link]` for each way to call the value or its members, but for those that JavaScript calls by itself. */
function* linksOf(symbol, name, seen) {
  const [declaration] = symbol.declarations ?? [];
  if (!isOurs(declaration) || seen.has(declaration) || !isPublic(declaration)) return;
  seen.add(declaration);
  if (/^(__@|toString$)/.test(symbol.name) || !(symbol.flags & ts.SymbolFlags.Value)) return;
  const type = checker.getTypeOfSymbol(symbol);
  const isClass = symbol.flags & ts.SymbolFlags.Class;
  for (const signature of isClass ? type.getConstructSignatures() : type.getCallSignatures()) {
    const node = signature.declaration;
    if (!isOurs(node) || !isPublic(node) || isFiller(node)) continue;
    // A constant or property that holds a function may have help of its own.
    const own = node.parent === declaration.parent || isClass ? [] : symbol.getJsDocTags();
    yield [name, linkIn(signature.getJsDocTags()) ?? linkIn(own)];
  }
  if (!isClass) return;
  for (const member of [type, checker.getDeclaredTypeOfSymbol(symbol)].flatMap((side) => side.getProperties())) {
    yield* linksOf(member, `${name}.${member.name}`, seen);
  }
}

function allLinks() {
  const imports = service.getProgram().getSourceFile(programFile).statements.filter(ts.isImportDeclaration);
  const exported = imports.flatMap((node) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(node.moduleSpecifier)),
  );
  const seen = new Set();
  return exported.flatMap((symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return [...linksOf(target, target.name, seen)];
  });
}

/** Each page and entry of the manual, with the name of the entry. */
function readManual() {
  const names = new Map();
  let page = '';
  for (const line of readFileSync(join(root, 'swig', 'help', 'manual.txt'), 'utf8').split('\n')) {
    const [first, name, anchor] = line.split(' ');
    if (first === '') names.set(`${page}#${anchor}`, line.replace(` ${anchor}`, '').trim());
    else names.set((page = `${manual}${first}.html`), name);
  }
  return names;
}

const places = readManual();

test('every constructor, method and function links to a place that the manual has', (t) => {
  const links = allLinks();
  t.true(links.length > 5000);
  // What only wxPython has is in its manual.
  const isGood = (link) => places.has(link) || link?.startsWith('https://docs.wxpython.org/');
  t.deepEqual([...new Set(links.filter(([, link]) => !isGood(link)).map(([name]) => name))], []);
});

test('hovering shows the sentence, and the link of the overload that is called', (t) => {
  const cases = [
    ['Frame(null', /A top-level window.*hidden until `Show`/, 'wxFrame parent id title pos size style name'],
    ['ChangeValue', /no `EVT_TEXT`/, 'ChangeValue'],
    ['Add(text', /`proportion`.*in a sizer already/, 'Add window proportion flag border userData'],
    ['FindItem(5', /two nulls/, 'FindItem id menu'],
    ["FindItem('Open", /or -1/, 'FindItem itemString'],
    ['GetFirstSelected', /or -1/, 'GetFirstSelected'],
    ['DrawText', /`\\n` starts a new line/, 'DrawText text x y'],
    ['SetMarginWidth', /only on Windows/, 'SetMarginWidth'],
    ['SetSize', /in pixels/, 'SetSize width height'],
    ['ClientSize', /in pixels/, 'GetClientSize'],
    ['Bind', /newest handler/, 'Bind eventType functor id lastId userData'],
    ['GetTextFromUserAsync', /cancels/, 'wxGetTextFromUser'],
    ['Inflate', /every side/, 'Inflate dx dy'],
  ];
  for (const [code, sentence, entry] of cases) {
    const { text, link } = hover(code);
    t.regex(text, sentence, code);
    t.is(places.get(link), entry, code);
  }
});
