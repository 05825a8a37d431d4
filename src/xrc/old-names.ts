/** The names that wxPython deprecates but still answers to. */
/* eslint-disable @typescript-eslint/no-deprecated -- this is where they are defined */
import { XmlResource } from '../../generated/ts/xrc/xml_resource.js';
import { forward, positional, type Keywords } from '../core/for-modules.js';

declare module '../../generated/ts/xrc/xml_resource.js' {
  interface XmlResource {
    /** @deprecated Use LoadFromBuffer, which takes a string too. */
    LoadFromString: XmlResource['LoadFromBuffer'];
  }
}

forward(XmlResource, { LoadFromString: 'LoadFromBuffer' });

/**
 * @deprecated Use `new XmlResource()`.
 * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#ab0f38e10288c5ce115da7e2f381c05f1
 */
export function EmptyXmlResource(
  ...args: Keywords<{ flags?: number; domain?: string }, ['flags', 'domain']>
): XmlResource {
  return new XmlResource(...(positional('EmptyXmlResource', ['flags', 'domain'], args) as [number?, string?]));
}
