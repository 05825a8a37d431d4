import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import { compileCatalogue } from '../support/catalogue.js';
import { newFolder } from '../support/folders.js';
import '../support/gui.js';
import { skipOnWindows } from '../support/skip.js';

test('a catalogue translates, plurals too, until it is replaced', (t) => {
  const folder = newFolder(t);
  mkdirSync(join(folder, 'fr'));
  const header = 'Content-Type: text/plain; charset=UTF-8\nPlural-Forms: nplurals=2; plural=(n > 1);\n';
  writeFileSync(
    join(folder, 'fr', 'demo.mo'),
    compileCatalogue({ '': header, Tea: 'Thé', 'cat\0cats': 'chat\0chats' }),
  );
  wx.FileTranslationsLoader.AddCatalogLookupPathPrefix(folder);
  t.deepEqual(new wx.FileTranslationsLoader().GetAvailableTranslations('demo'), ['fr']);

  const translations = new wx.Translations();
  wx.Translations.Set(translations);
  translations.SetLanguage(wx.LANGUAGE_FRENCH);
  t.true(translations.AddCatalog('demo'));
  t.is(wx.Translations.Get(), translations);
  t.deepEqual([wx.GetTranslation('Tea'), wx.GetTranslation('cat', 'cats', 2)], ['Thé', 'chats']);
  t.is(translations.GetTranslatedString('Coffee'), null);
  wx.Translations.Set(null);
  t.false(wx.IsAlive(translations));
  t.is(wx.GetTranslation('Tea'), 'Tea');
});

test('languages are looked up by id or by name', (t) => {
  t.like(wx.Locale.GetLanguageInfo(wx.LANGUAGE_HEBREW), {
    CanonicalName: 'he',
    LayoutDirection: wx.Layout_RightToLeft,
  });
  t.is(wx.Locale.FindLanguageInfo('pt_BR').Language, wx.LANGUAGE_PORTUGUESE_BRAZILIAN);
  t.is(wx.Locale.FindLanguageInfo('no such'), null);
  const made = Object.assign(new wx.LanguageInfo(), { Language: wx.LANGUAGE_USER_DEFINED + 1, Description: 'Mine' });
  wx.Locale.AddLanguage(made);
  t.is(wx.Locale.GetLanguageName(made.Language), 'Mine');
});

test('locales may end in any order', (t) => {
  const [older, newer] = ['older', 'newer'].map((name) => new wx.Locale(name, 'en', 'C', false));
  t.is(wx.GetLocale(), newer);
  t.is(wx.Locale.GetInfo(wx.LOCALE_DECIMAL_POINT), '.');
  t.throws(() => newer.Init(), { message: /initialised already/ });
  const translations = wx.Translations.Get();
  older[Symbol.dispose]();
  t.is(wx.GetLocale(), newer);
  newer[Symbol.dispose]();
  t.deepEqual([wx.GetLocale(), wx.Translations.Get(), wx.IsAlive(translations)], [null, null, false]);
});

skipOnWindows('only Linux installs them')("wx's own texts are translated where the system has its catalogues", (t) => {
  const translations = new wx.Translations();
  wx.Translations.Set(translations);
  t.teardown(() => wx.Translations.Set(null));
  translations.SetLanguage(wx.LANGUAGE_GERMAN);
  t.true(translations.AddStdCatalog());
  t.is(wx.GetStockLabel(wx.ID_SAVE, wx.STOCK_NOFLAGS), 'Speichern');
});
