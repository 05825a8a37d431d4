// Classes and long enums get their members on first use. Each test here takes classes that no other has touched.
import { mock } from 'node:test';
import { inspect } from 'node:util';
import test from 'ava';
import * as wx from 'wxts';
import { newFrame } from '../support/gui.js';

test('a class has no members until one is looked for, and then it is an ordinary class', (t) => {
  const { prototype } = wx.Gauge;
  t.deepEqual(Object.getOwnPropertyNames(prototype), ['constructor']);
  t.true(prototype instanceof wx.Window);
  t.true('Pulse' in prototype);
  t.is(Object.getPrototypeOf(prototype), wx.Control.prototype);
  t.like(Object.getOwnPropertyDescriptor(prototype, 'Pulse'), { enumerable: false, writable: true });
  t.is(prototype.Pulse.name, 'Pulse');
});

test('what a script puts on an unused prototype stays, whichever way it is put', (t) => {
  wx.Slider.prototype.GetMin = () => 'assigned';
  Object.defineProperty(wx.SpinButton.prototype, 'GetMin', { value: () => 'defined' });
  mock.method(wx.SpinCtrl.prototype, 'GetMin', () => 'mocked');
  const frame = newFrame(t);
  const made = [wx.Slider, wx.SpinButton, wx.SpinCtrl].map((Class) => new Class(frame));
  t.deepEqual(
    made.map((control) => [control.Min, control.GetMax()]),
    ['assigned', 'defined', 'mocked'].map((answer) => [answer, 100]),
  );
});

test('an object that wx makes, and a stock object, complete their classes', (t) => {
  t.is(newFrame(t).CreateStatusBar(3).FieldsCount, 3);
  t.is(wx.RED_PEN.Width, 1);
});

test('a long enum is whole however it is first looked at', (t) => {
  t.is(wx.KeyCode.WXK_F1, wx.WXK_F1);
  t.is(wx.StandardID[wx.ID_OK], 'ID_OK');
  t.true(Object.keys(wx.Language).includes('LANGUAGE_WELSH'));
  t.true('PAPER_A4' in wx.PaperSize);
  t.regex(inspect(wx.FontEncoding), /FONTENCODING_UTF8: /);
  t.deepEqual(Object.getOwnPropertySymbols(wx.BitmapType), []);
});

test("every flat constant has its enum's value", (t) => {
  const isEnum = (value) => typeof value === 'object' && Object.getPrototypeOf(value) === Object.prototype;
  const members = [wx, wx.adv, wx.media].flatMap((scope) =>
    Object.values(scope)
      .filter(isEnum)
      .flatMap((values) => Object.entries(values).filter(([name]) => Number.isNaN(Number(name))))
      .map(([name, value]) => ({ name, value, flat: scope[name] })),
  );
  t.true(members.length > 2000);
  t.deepEqual(
    members.filter(({ value, flat }) => value !== flat),
    [],
  );
});
