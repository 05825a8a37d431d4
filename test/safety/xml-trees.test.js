// Random changes to XML trees, with freed memory overwritten.
import test from 'ava';
import { runProgram } from '../support/child.js';
import { poisonFreedMemory } from './poison.js';

async function changeAtRandom(wx, seed) {
  const { XmlAttribute, XmlDocument, XmlNode, XML_ELEMENT_NODE } = wx.xml;
  const below = (count) => (seed = (seed * 48271) % 2147483647) % count;
  const text = Buffer.from('<resource a="1"><x a="1" b="2" platform="mac"><y/></x><x name="x">text</x></resource>');
  const pools = new Map([XmlAttribute, XmlDocument, XmlNode].map((type) => [type, []]));
  const [attribute, document, node] = [...pools.values()].map((pool) => () => pool[below(12)] ?? null);
  const any = () => [attribute, document, node][below(3)]();
  let resource = new wx.xrc.XmlResource();
  const changes = [
    () => new XmlDocument(below(2) ? text : document()),
    () => new XmlNode(node()),
    () => new XmlNode(node(), XML_ELEMENT_NODE, 'x', '', below(2) ? attribute() : null, below(4) ? null : node()),
    () => new XmlAttribute('a', '1', below(2) ? attribute() : null),
    ...['Attributes', 'Children', 'Next', 'Parent'].map((name) => () => node()[name]),
    ...['AddChild', 'RemoveChild', 'SetNext', 'SetParent'].map((name) => () => node()[name](node())),
    ...['InsertChild', 'InsertChildAfter'].map((name) => () => node()[name](node(), node())),
    ...['GetRoot', 'GetDocumentNode', 'DetachRoot', 'DetachDocumentNode'].map((name) => () => document()[name]()),
    ...['SetRoot', 'SetDocumentNode', 'AppendToProlog'].map((name) => () => document()[name](node())),
    () => [node()].map((each) => each.SetNext(each.Next.Next)),
    () => [attribute()].map((each) => each.SetNext(each.Next.Next)),
    () => node().SetParent(null),
    () => node().AddAttribute(attribute()),
    () => node().DeleteAttribute('a'),
    () => attribute().Next,
    () => attribute().SetNext(attribute()),
    () => document().Load(text),
    () => document().SaveToBuffer(),
    () => any()[Symbol.dispose](),
    () => resource.LoadDocument(document(), `name ${below(2)}`),
    () => resource.GetResourceNode('x'),
    () => resource.Unload(`name ${below(2)}`),
    () => below(20) === 0 && (resource = new wx.xrc.XmlResource()),
  ];
  wx.Log.EnableLogging(false);
  let done = 0;
  for (let step = 1; step <= 60_000; step++) {
    try {
      const result = changes[below(changes.length)]();
      const pool = pools.get(result?.constructor);
      if (pool) pool[below(12)] = result;
      done++;
    } catch (error) {
      if (!(error instanceof Error)) throw error;
    }
    if (step % 2000 > 0) continue;
    globalThis.gc();
    await new Promise(setImmediate);
  }
  console.log(done > 20_000);
}

test('no sequence of changes uses a freed node', async (t) => {
  for (const seed of [1, 2]) {
    const options = { env: poisonFreedMemory, nodeOptions: ['--expose-gc'] };
    const ended = await runProgram(`await (${changeAtRandom})(wx, ${seed});`, options);
    t.like(ended, { code: 0, stdout: 'true\n' });
  }
});
