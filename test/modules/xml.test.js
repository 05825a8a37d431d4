import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import * as xml from 'wxts/xml';
import { runProgram } from '../support/child.js';
import { newFolder } from '../support/folders.js';
import { collectGarbage } from '../support/gui.js';
import { recordLog, takeLog } from '../support/xrc.js';

const { XmlAttribute, XmlDocument, XmlNode } = xml;
recordLog();

const parse = (text) => new XmlDocument(Buffer.from(text));
const element = (name) => new XmlNode(xml.XML_ELEMENT_NODE, name);
const textOf = (document) => Buffer.from(document.SaveToBuffer(xml.XML_NO_INDENTATION)).toString().split('\n')[1];
const chain = (first) => (first ? [first.Name, ...chain(first.Next)] : []);
const dead = { instanceOf: wx.DeadObjectError };

test('a document is read from a file or from bytes, and written back', (t) => {
  const file = join(newFolder(t), 'thé #1.xml');
  writeFileSync(file, '<?xml version="1.0"?>\n<!DOCTYPE a SYSTEM "a.dtd">\n<a x="1" y="é"><b>😀 &amp;</b><!--c--></a>');
  const document = new XmlDocument(file);
  t.is(wx.xml.XmlDocument, XmlDocument);
  t.like(document, { Version: '1.0', FileEncoding: 'UTF-8', EOL: '\n', FileType: wx.TextFileType_Unix });
  t.is(document.Doctype.FullString, 'a SYSTEM "a.dtd"');
  const { Root: root } = document;
  t.like(root, { Name: 'a', LineNumber: 3, Depth: 1, Parent: { Type: xml.XML_DOCUMENT_NODE } });
  t.deepEqual([root.GetAttribute('y'), root.GetAttribute('z', 'none'), root.HasAttribute('x')], ['é', 'none', true]);
  t.deepEqual(
    [chain(root.Attributes), chain(root.Children)],
    [
      ['x', 'y'],
      ['b', 'comment'],
    ],
  );
  t.is(root.Children.NodeContent, '😀 &');
  t.is(root.Children.Parent, root);

  document.FileType = wx.TextFileType_Dos;
  t.true(document.Save(file, { indentstep: 1 }));
  t.regex(readFileSync(file, 'utf8'), /<a x="1" y="é">\r\n <b>😀 &amp;<\/b>/);
  t.true(document.Load({ stream: Buffer.from('<a> <b/></a>'), flags: xml.XMLDOC_KEEP_WHITESPACE_NODES }));
  t.true(document.Root.Children.IsWhitespaceOnly());
  t.is(new XmlDocument(Buffer.from('\ufeff<é/>', 'utf16le')).Root.Name, 'é');
});

test('a tree is built and rearranged', (t) => {
  const document = new XmlDocument();
  const root = element('root');
  document.SetRoot(root);
  const [a, b, c] = ['a', 'b', 'c'].map(element);
  root.AddChild(c);
  root.InsertChild(a, c);
  root.InsertChildAfter(b, a);
  const first = new XmlNode(
    root,
    xml.XML_ELEMENT_NODE,
    'first',
    '',
    new XmlAttribute('x', '1', new XmlAttribute('y', '2')),
  );
  new XmlNode(first, xml.XML_TEXT_NODE, '', 'text');
  t.is(textOf(document), '<root><first x="1" y="2">text</first><a/><b/><c/></root>');
  t.true(root.RemoveChild(b));
  t.false(root.RemoveChild(b));
  b.Parent = a;
  c.Next = new XmlNode(a);
  first.Attributes.Next.Next = new XmlAttribute('z', '3');
  first.Attributes.Next = first.Attributes.Next.Next;
  t.is(textOf(new XmlDocument(document)), '<root><first x="1" z="3">text</first><a><b/></a><c/><a><b/></a></root>');
  document.AppendToProlog(new XmlNode(xml.XML_COMMENT_NODE, '', 'hello'));
  t.is(textOf(document), '<!--hello-->');
});

test('what wx frees is dead, and what is detached lives on', (t) => {
  const document = parse('<a x="1" y="2"><b z="3"><c/></b></a>');
  const { Root: a } = document;
  const [x, b, c, z] = [a.Attributes, a.Children, a.Children.Children, a.Children.Attributes];
  t.true(a.DeleteAttribute('x'));
  t.throws(() => x.Name, dead);
  b[Symbol.dispose]();
  t.is(c.Parent, b, 'a node in a tree is left alone');
  a.RemoveChild(b);
  document.SetRoot(element('new'));
  t.throws(() => a.Name, dead);
  t.is(z.Value, '3');
  b[Symbol.dispose]();
  for (const part of [b, c, z]) t.throws(() => part.Name, dead);

  const detached = document.DetachRoot();
  const top = document.DocumentNode;
  document.Load(Buffer.from('<other/>'));
  t.throws(() => top.Name, dead);
  const other = document.Root;
  document.Destroy();
  t.throws(() => other.Name, dead);
  t.is(detached.Name, 'new');
});

test('a part keeps its tree, and a tree that nothing refers to is collected', async (t) => {
  const attribute = parse('<a><b x="1"/><c/></a>').Root.Children.Attributes;
  const { Next: sibling } = parse('<a><b/><c/></a>').Root.Children;
  const document = new WeakRef(parse('<a><b/></a>'));
  t.is(document.deref().Root.Children.Name, 'b');
  for (let round = 0; round < 3; round++) await collectGarbage();
  t.is(attribute.Value, '1');
  t.is(sibling.Parent.Children.Name, 'b');
  t.is(document.deref(), undefined);
});

test('a part has one holder, and no tree has a cycle', (t) => {
  const { Root: a } = parse('<a x="1"><b/><c/><d/></a>');
  const [outer, inner] = [element('outer'), element('inner')];
  outer.AddChild(inner);
  t.throws(() => inner.AddChild(outer), { message: /inside itself/ });
  t.throws(() => outer.SetParent(outer), { message: /inside itself/ });
  t.throws(() => outer.AddChild(a.Children), { message: /in a tree already/ });
  t.throws(() => new XmlDocument().SetRoot(a), { message: /in a tree already/ });
  t.throws(() => outer.InsertChild(element('e'), a.Children), { message: /followingNode must be a child/ });
  t.throws(() => a.Children.SetNext(null), { message: /cut other nodes off/ });
  t.throws(() => a.Children.Next.Next.SetNext(a.Children), { message: /in a tree already/ });
  t.throws(() => outer.SetNext(element('e')), { message: /no siblings/ });
  t.throws(() => outer.AddAttribute(a.Attributes), { message: /belongs to a node/ });
  const last = new XmlAttribute('last', '');
  const first = new XmlAttribute('first', '', last);
  t.throws(() => last.SetNext(first), { message: /follow itself/ });
  t.throws(() => outer.AddAttribute(last), { message: /follows another/ });
});

test('bad XML is logged and leaves the document as it was; absurd XML throws', (t) => {
  const document = parse('<a/>');
  t.false(document.Load(Buffer.from('<a><b></a>')));
  t.regex(takeLog(), /mismatched tag.*line 1/);
  t.is(document.Root.Name, 'a');
  t.false(new XmlDocument(join(newFolder(t), 'absent.xml')).IsOk());
  t.regex(takeLog(), /absent\.xml/);

  const tooDeep = { instanceOf: RangeError, message: /nested 1000 levels deep at most/ };
  const deepest = parse(`${'<a x="/>">'.repeat(1000)}text${'</a>'.repeat(1000)}`);
  t.true(new XmlDocument(new XmlDocument(deepest).SaveToBuffer()).IsOk());
  t.throws(() => parse('<a><!-- </a> --><![CDATA[</a>]]>'.repeat(300_000)), tooDeep);
  t.throws(() => new XmlDocument(Buffer.from('<a>'.repeat(300_000), 'utf16le')), tooDeep);
  t.throws(() => document.Root.AddChild(deepest.DetachRoot()), tooDeep);
  t.throws(() => document.SaveToBuffer(2 ** 30), { instanceOf: RangeError });
  t.true(new XmlDocument(parse(`<a>${'<b/>'.repeat(200_000)}</a>`)).IsOk());
});

test('XML and XRC files load without an App, and without a display', async (t) => {
  const program = `
    console.log(new wx.xml.XmlDocument(Buffer.from('<a/>')).Root.Name, wx.xrc.XRCID('wxID_OK') === wx.ID_OK);
    console.log(wx.xrc.XmlResource.Get().LoadFromBuffer('<resource/>'));`;
  t.like(await runProgram(program, { env: { DISPLAY: '' } }), { code: 0, stdout: 'a true\ntrue\n', stderr: '' });
});
