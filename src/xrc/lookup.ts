/** Finds ids and windows by the names that they have in XRC. */
import { XmlResource } from '../../generated/ts/xrc/xml_resource.js';
import { describe, positional, refusal, type Keywords } from '../core/for-modules.js';
import { Window } from '../core/index.js';

/**
 * The id that a name has in XRC. A name that is new gets `value_if_not_found` from now on, or else a fresh id.
 * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a06ec24247401cda58f0a5eec251d8167
 */
export function XRCID(str_id: string, value_if_not_found?: number): number;
/**
 * The id that a name has in XRC. A name that is new gets `value_if_not_found` from now on, or else a fresh id.
 * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a06ec24247401cda58f0a5eec251d8167
 */
export function XRCID(
  ...args: Keywords<{ str_id: string; value_if_not_found?: number }, ['str_id', 'value_if_not_found']>
): number;
export function XRCID(...args: unknown[]): number {
  return XmlResource.GetXRCID(...(args as [string]));
}

/**
 * The window of that name, which may be `window` itself or lie anywhere inside it. Null if there is none.
 * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html
 */
export function XRCCTRL(window: Window, str_id: string): Window | null;
/**
 * The window of that name, as an instance of `type`. Throws if there is none, or if it is of another class.
 * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html
 */
export function XRCCTRL<Found extends Window>(
  window: Window,
  str_id: string,
  type: { readonly prototype: Found },
): Found;
/**
 * The window of that name, or null.
 * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html
 */
export function XRCCTRL(...args: Keywords<{ window: Window; str_id: string }, ['window', 'str_id']>): Window | null;
export function XRCCTRL(...args: unknown[]): Window | null {
  const [window, name, type] = positional('XRCCTRL', ['window', 'str_id', 'type'], args);
  if (!(window instanceof Window)) throw refusal({ expected: 'a Window' }, window, 'XRCCTRL: window');
  if (typeof name !== 'string') throw refusal({ expected: 'a string' }, name, 'XRCCTRL: str_id');
  const found = window.FindWindow(XRCID(name));
  // wxPython passes over a third argument, whatever it is.
  if (typeof type !== 'function') return found;
  if (found === null) throw new Error(`XRCCTRL: there is no window named ${describe(name)} in ${describe(window)}`);
  const actual = describe(found);
  if (!(found instanceof type))
    throw new TypeError(`XRCCTRL: ${describe(name)} is ${actual}, not of the class ${type.name}`);
  return found;
}
