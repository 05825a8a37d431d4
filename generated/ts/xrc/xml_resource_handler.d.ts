// Generated from swig/interfaces/xrc/xml_resource_handler.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from '../../../src/core/index.js';


/** Makes the objects of classes of your own from XRC. A subclass overrides CanHandle and DoCreateResource.
 * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html */
export declare class XmlResourceHandler extends Object {
  private readonly $XmlResourceHandler;
  /** Makes the objects of classes of your own from XRC. A subclass overrides CanHandle and DoCreateResource.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ab5ef07446fbcee06abe2ceaa64425073 */
  constructor();
  /** Teaches `GetStyle` a name. Call it in the constructor.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a610176f73f543c1de32b65c4d370c34e */
  AddStyle(name: string, value: number): void;
  /** Teaches `GetStyle` a name. Call it in the constructor.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a610176f73f543c1de32b65c4d370c34e */
  AddStyle(...args: rt.Keywords<{ name: string; value: number }, ['name', 'value']>): void;
  AddStyle(...none: never): void;
  AddStyle(...none: never): void;
  AddStyle<A extends unknown[]>(...args: rt.Explained<A, { name: string; value: number }, ['name', 'value']>): void;
  /** Teaches `GetStyle` the styles that every window has.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#af495ff91d59a9839e1646ca4c1887cb7 */
  AddWindowStyles(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a35d3ae289949b6193204f7368b31d025 */
  GetClass(): string;
  /** The object of a two-step load or a `subclass`, on which you call `Create`; otherwise null.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a9af23f70c28755f385949bcbb2b0bbce */
  GetInstance(): wx.Object | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a97a4c2bf8c55d5921348ce5d647f833f */
  GetNodeContent(node: wx.XmlNode | null): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a97a4c2bf8c55d5921348ce5d647f833f */
  GetNodeContent(...args: rt.Keywords<{ node: wx.XmlNode | null }, ['node']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a95c83f6f2d8c4f3455f27115d8fe3683 */
  GetParent(): wx.Object | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a7a3a4774afadbf05746b48a2757815ad */
  GetParentAsWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a6df851fda752af0cddf32a47fac114f0 */
  GetResource(): wx.XmlResource | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a2e17a1f47c183c9a4464f827c04fbfea */
  IsObjectNode(node: wx.XmlNode | null): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a2e17a1f47c183c9a4464f827c04fbfea */
  IsObjectNode(...args: rt.Keywords<{ node: wx.XmlNode | null }, ['node']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a4ceba613e1ec6261be315d148de6bc46 */
  IsOfClass(node: wx.XmlNode, classname: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a4ceba613e1ec6261be315d148de6bc46 */
  IsOfClass(...args: rt.Keywords<{ node: wx.XmlNode; classname: string }, ['node', 'classname']>): boolean;
  IsOfClass(...none: never): boolean;
  IsOfClass(...none: never): boolean;
  IsOfClass<A extends unknown[]>(...args: rt.Explained<A, { node: wx.XmlNode; classname: string }, ['node', 'classname']>): boolean;
  /** Override it, usually with `IsOfClass`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#af0c078bc565c86b6ba33f860bfc053ed */
  CanHandle(node: wx.XmlNode): boolean;
  /** Override it, usually with `IsOfClass`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#af0c078bc565c86b6ba33f860bfc053ed */
  CanHandle(...args: rt.Keywords<{ node: wx.XmlNode }, ['node']>): boolean;
  /** Override it to make the object of the current node. The methods that read properties work only while it runs.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#aee8141b8746412edf9a3ab9e81b9577b */
  DoCreateResource(): wx.Object | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a5b38d65f4ee9cb0e8bd63de72ef3d126 */
  CreateResource(node: wx.XmlNode, parent: wx.Object | null, instance: wx.Object | null): wx.Object | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a5b38d65f4ee9cb0e8bd63de72ef3d126 */
  CreateResource(...args: rt.Keywords<{ node: wx.XmlNode; parent: wx.Object | null; instance: wx.Object | null }, ['node', 'parent', 'instance']>): wx.Object | null;
  CreateResource(...none: never): wx.Object | null;
  CreateResource(...none: never): wx.Object | null;
  CreateResource<A extends unknown[]>(...args: rt.Explained<A, { node: wx.XmlNode; parent: wx.Object | null; instance: wx.Object | null }, ['node', 'parent', 'instance']>): wx.Object | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a71a3299333101dc64612281eed6d1a60 */
  CreateResFromNode(node: wx.XmlNode, parent: wx.Object | null, instance?: wx.Object | null): wx.Object | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a71a3299333101dc64612281eed6d1a60 */
  CreateResFromNode(...args: rt.Keywords<{ node: wx.XmlNode; parent: wx.Object | null; instance?: wx.Object | null }, ['node', 'parent', 'instance']>): wx.Object | null;
  CreateResFromNode(...none: never): wx.Object | null;
  CreateResFromNode(...none: never): wx.Object | null;
  CreateResFromNode<A extends unknown[]>(...args: rt.Explained<A, { node: wx.XmlNode; parent: wx.Object | null; instance?: wx.Object | null }, ['node', 'parent', 'instance']>): wx.Object | null;
  /** For an `object_ref` this may be a copy, which is dead once `DoCreateResource` has returned.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a6437ec4b37acb4853fcfea87963fbde7 */
  GetNode(): wx.XmlNode | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ac6685238c92cf84590a24c2018bd483d */
  GetNodeChildren(node: wx.XmlNode | null): wx.XmlNode | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ac6685238c92cf84590a24c2018bd483d */
  GetNodeChildren(...args: rt.Keywords<{ node: wx.XmlNode | null }, ['node']>): wx.XmlNode | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a43c29bc78990987c30da82067ac2022c */
  GetNodeNext(node: wx.XmlNode | null): wx.XmlNode | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a43c29bc78990987c30da82067ac2022c */
  GetNodeNext(...args: rt.Keywords<{ node: wx.XmlNode | null }, ['node']>): wx.XmlNode | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#add644f674f352f9789a4c780b588a842 */
  GetNodeParent(node: wx.XmlNode | null): wx.XmlNode | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#add644f674f352f9789a4c780b588a842 */
  GetNodeParent(...args: rt.Keywords<{ node: wx.XmlNode | null }, ['node']>): wx.XmlNode | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a1fa6e58387f7b76dcc0b6d6e6e075ca3 */
  SetParentResource(res: wx.XmlResource): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a1fa6e58387f7b76dcc0b6d6e6e075ca3 */
  SetParentResource(...args: rt.Keywords<{ res: wx.XmlResource }, ['res']>): void;
  /** Logs it with the file and line. Loading goes on.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a0b4c148209e4fcf1e6940895902ac5eb */
  ReportError(context: wx.XmlNode | null, message: string): void;
  /** Logs it with the file and line. Loading goes on.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#aeab6ca68ceb48baa386b4c345b7cd270 */
  ReportError(message: string): void;
  /** Logs it with the file and line. Loading goes on.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a0b4c148209e4fcf1e6940895902ac5eb */
  ReportError(...args: rt.Keywords<{ context: wx.XmlNode | null; message: string }, ['context', 'message']>): void;
  /** Logs it with the file and line. Loading goes on.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#aeab6ca68ceb48baa386b4c345b7cd270 */
  ReportError(...args: rt.Keywords<{ message: string }, ['message']>): void;
  ReportError(...none: never): void;
  ReportError<A extends unknown[]>(...args: rt.Explained<A, { message: string }, ['message'], 'context' | 'message'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a941fe235c4dc7b19a68e79440ab31f54 */
  GetBitmap(param?: string, defaultArtClient?: string, size?: rt.SizeLike | rt.NumberArray): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#abf6d75e522c9b1adbec78496f07fce2e */
  GetBitmap(node: wx.XmlNode, defaultArtClient?: string, size?: rt.SizeLike | rt.NumberArray): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a941fe235c4dc7b19a68e79440ab31f54 */
  GetBitmap(...args: rt.Keywords<{ param?: string; defaultArtClient?: string; size?: rt.SizeLike | rt.NumberArray }, ['param', 'defaultArtClient', 'size']>): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#abf6d75e522c9b1adbec78496f07fce2e */
  GetBitmap(...args: rt.Keywords<{ node: wx.XmlNode; defaultArtClient?: string; size?: rt.SizeLike | rt.NumberArray }, ['node', 'defaultArtClient', 'size']>): wx.Bitmap;
  GetBitmap(...none: never): wx.Bitmap;
  GetBitmap<A extends unknown[]>(...args: rt.Explained<A, { node: wx.XmlNode; defaultArtClient?: string; size?: rt.SizeLike | rt.NumberArray }, ['node', 'defaultArtClient', 'size'], 'param' | 'defaultArtClient' | 'size' | 'node'>): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ab8376e1a2143ec39fdff0f2db3f7bdf8 */
  GetBitmapBundle(param?: string, defaultArtClient?: string, size?: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a5effcde15fd20f456fd237572f2f93a3 */
  GetBitmapBundle(node: wx.XmlNode, defaultArtClient?: string, size?: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ab8376e1a2143ec39fdff0f2db3f7bdf8 */
  GetBitmapBundle(...args: rt.Keywords<{ param?: string; defaultArtClient?: string; size?: rt.SizeLike | rt.NumberArray }, ['param', 'defaultArtClient', 'size']>): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a5effcde15fd20f456fd237572f2f93a3 */
  GetBitmapBundle(...args: rt.Keywords<{ node: wx.XmlNode; defaultArtClient?: string; size?: rt.SizeLike | rt.NumberArray }, ['node', 'defaultArtClient', 'size']>): wx.BitmapBundle;
  GetBitmapBundle(...none: never): wx.BitmapBundle;
  GetBitmapBundle<A extends unknown[]>(...args: rt.Explained<A, { node: wx.XmlNode; defaultArtClient?: string; size?: rt.SizeLike | rt.NumberArray }, ['node', 'defaultArtClient', 'size'], 'param' | 'defaultArtClient' | 'size' | 'node'>): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ac21a94bce897ff2497e2bdaf943f88be */
  GetIcon(param?: string, defaultArtClient?: string, size?: rt.SizeLike | rt.NumberArray): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a40eecb20b3789f2efe2ae739ac86fb10 */
  GetIcon(node: wx.XmlNode, defaultArtClient?: string, size?: rt.SizeLike | rt.NumberArray): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ac21a94bce897ff2497e2bdaf943f88be */
  GetIcon(...args: rt.Keywords<{ param?: string; defaultArtClient?: string; size?: rt.SizeLike | rt.NumberArray }, ['param', 'defaultArtClient', 'size']>): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a40eecb20b3789f2efe2ae739ac86fb10 */
  GetIcon(...args: rt.Keywords<{ node: wx.XmlNode; defaultArtClient?: string; size?: rt.SizeLike | rt.NumberArray }, ['node', 'defaultArtClient', 'size']>): wx.Icon;
  GetIcon(...none: never): wx.Icon;
  GetIcon<A extends unknown[]>(...args: rt.Explained<A, { node: wx.XmlNode; defaultArtClient?: string; size?: rt.SizeLike | rt.NumberArray }, ['node', 'defaultArtClient', 'size'], 'param' | 'defaultArtClient' | 'size' | 'node'>): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a093f5851cc82fc1216c4d64a90c41286 */
  GetAnimation(param?: string, ctrl?: wx.AnimationCtrl | null): wx.Animation | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a093f5851cc82fc1216c4d64a90c41286 */
  GetAnimation(...args: rt.Keywords<{ param?: string; ctrl?: wx.AnimationCtrl | null }, ['param', 'ctrl']>): wx.Animation | null;
  GetAnimation(...none: never): wx.Animation | null;
  GetAnimation(...none: never): wx.Animation | null;
  GetAnimation<A extends unknown[]>(...args: rt.Explained<A, { param?: string; ctrl?: wx.AnimationCtrl | null }, ['param', 'ctrl']>): wx.Animation | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a47f4102dcc458e8049219a021ed8e644 */
  GetBool(param: string, defaultv?: boolean | 0 | 1): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a47f4102dcc458e8049219a021ed8e644 */
  GetBool(...args: rt.Keywords<{ param: string; defaultv?: boolean | 0 | 1 }, ['param', 'defaultv']>): boolean;
  GetBool(...none: never): boolean;
  GetBool(...none: never): boolean;
  GetBool<A extends unknown[]>(...args: rt.Explained<A, { param: string; defaultv?: boolean | 0 | 1 }, ['param', 'defaultv']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a598b39cb1307c1920a38ac69234b0f3d */
  GetColour(param: string, defaultColour?: rt.ColourLike | rt.NumberArray): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a598b39cb1307c1920a38ac69234b0f3d */
  GetColour(...args: rt.Keywords<{ param: string; defaultColour?: rt.ColourLike | rt.NumberArray }, ['param', 'defaultColour']>): rt.Colour;
  GetColour(...none: never): rt.Colour;
  GetColour(...none: never): rt.Colour;
  GetColour<A extends unknown[]>(...args: rt.Explained<A, { param: string; defaultColour?: rt.ColourLike | rt.NumberArray }, ['param', 'defaultColour']>): rt.Colour;
  /** In pixels, also where the XRC has dialog units.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a5620096a112d71fc9f288514cd14a9a8 */
  GetDimension(param: string, defaultv?: number, windowToUse?: wx.Window | null): number;
  /** In pixels, also where the XRC has dialog units.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a5620096a112d71fc9f288514cd14a9a8 */
  GetDimension(...args: rt.Keywords<{ param: string; defaultv?: number; windowToUse?: wx.Window | null }, ['param', 'defaultv', 'windowToUse']>): number;
  GetDimension(...none: never): number;
  GetDimension(...none: never): number;
  GetDimension<A extends unknown[]>(...args: rt.Explained<A, { param: string; defaultv?: number; windowToUse?: wx.Window | null }, ['param', 'defaultv', 'windowToUse']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#af90aa491084c2e3961eda567d341c6aa */
  GetDirection(param: string, dirDefault?: wx.Direction): wx.Direction;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#af90aa491084c2e3961eda567d341c6aa */
  GetDirection(...args: rt.Keywords<{ param: string; dirDefault?: wx.Direction }, ['param', 'dirDefault']>): wx.Direction;
  GetDirection(...none: never): wx.Direction;
  GetDirection(...none: never): wx.Direction;
  GetDirection<A extends unknown[]>(...args: rt.Explained<A, { param: string; dirDefault?: wx.Direction }, ['param', 'dirDefault']>): wx.Direction;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#afd4eaf9b0bc0740daa32e941e6ea6011 */
  GetFloat(param: string, defaultv?: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#afd4eaf9b0bc0740daa32e941e6ea6011 */
  GetFloat(...args: rt.Keywords<{ param: string; defaultv?: number }, ['param', 'defaultv']>): number;
  GetFloat(...none: never): number;
  GetFloat(...none: never): number;
  GetFloat<A extends unknown[]>(...args: rt.Explained<A, { param: string; defaultv?: number }, ['param', 'defaultv']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a506ec19c2257ceebfa2b09a96452a740 */
  GetFont(param?: string): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a506ec19c2257ceebfa2b09a96452a740 */
  GetFont(...args: rt.Keywords<{ param?: string }, ['param']>): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a1b255b20978adeb1ea4ba2394153baf0 */
  GetID(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#af9d88525abbfa6e5a7f0836f004df0bb */
  GetIconBundle(param: string, defaultArtClient?: string): wx.IconBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#af9d88525abbfa6e5a7f0836f004df0bb */
  GetIconBundle(...args: rt.Keywords<{ param: string; defaultArtClient?: string }, ['param', 'defaultArtClient']>): wx.IconBundle;
  GetIconBundle(...none: never): wx.IconBundle;
  GetIconBundle(...none: never): wx.IconBundle;
  GetIconBundle<A extends unknown[]>(...args: rt.Explained<A, { param: string; defaultArtClient?: string }, ['param', 'defaultArtClient']>): wx.IconBundle;
  /** The list is yours. Null if the node has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ab5957ce04d3c78b9fe4f20e8599a0133 */
  GetImageList(param?: string): wx.ImageList | null;
  /** The list is yours. Null if the node has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ab5957ce04d3c78b9fe4f20e8599a0133 */
  GetImageList(...args: rt.Keywords<{ param?: string }, ['param']>): wx.ImageList | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ab77ae1200dce25a066ec780d5fac927e */
  GetLong(param: string, defaultv?: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ab77ae1200dce25a066ec780d5fac927e */
  GetLong(...args: rt.Keywords<{ param: string; defaultv?: number }, ['param', 'defaultv']>): number;
  GetLong(...none: never): number;
  GetLong(...none: never): number;
  GetLong<A extends unknown[]>(...args: rt.Explained<A, { param: string; defaultv?: number }, ['param', 'defaultv']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ab3164a50a6264fd72268d62c1b0b66ca */
  GetName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ad235a53d08598812ed655befb2dcaae4 */
  GetParamValue(param: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a9cef3784d0cf114a85f3129ffb9ba622 */
  GetParamValue(node: wx.XmlNode): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ad235a53d08598812ed655befb2dcaae4 */
  GetParamValue(...args: rt.Keywords<{ param: string }, ['param']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a9cef3784d0cf114a85f3129ffb9ba622 */
  GetParamValue(...args: rt.Keywords<{ node: wx.XmlNode }, ['node']>): string;
  GetParamValue(...none: never): string;
  GetParamValue<A extends unknown[]>(...args: rt.Explained<A, { node: wx.XmlNode }, ['node'], 'param' | 'node'>): string;
  /** In pixels, also where the XRC has dialog units.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a592563abecf1ddadee0bcbae4278f007 */
  GetPosition(param?: string): rt.Point;
  /** In pixels, also where the XRC has dialog units.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a592563abecf1ddadee0bcbae4278f007 */
  GetPosition(...args: rt.Keywords<{ param?: string }, ['param']>): rt.Point;
  /** In pixels, also where the XRC has dialog units.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a19357b2f59f20a3c2eb1d944aa664c14 */
  GetSize(param?: string, windowToUse?: wx.Window | null): rt.Size;
  /** In pixels, also where the XRC has dialog units.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a19357b2f59f20a3c2eb1d944aa664c14 */
  GetSize(...args: rt.Keywords<{ param?: string; windowToUse?: wx.Window | null }, ['param', 'windowToUse']>): rt.Size;
  GetSize(...none: never): rt.Size;
  GetSize(...none: never): rt.Size;
  GetSize<A extends unknown[]>(...args: rt.Explained<A, { param?: string; windowToUse?: wx.Window | null }, ['param', 'windowToUse']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a218d5e6e96d34b8dbf11227be49413f3 */
  GetStyle(param?: string, defaults?: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a218d5e6e96d34b8dbf11227be49413f3 */
  GetStyle(...args: rt.Keywords<{ param?: string; defaults?: number }, ['param', 'defaults']>): number;
  GetStyle(...none: never): number;
  GetStyle(...none: never): number;
  GetStyle<A extends unknown[]>(...args: rt.Explained<A, { param?: string; defaults?: number }, ['param', 'defaults']>): number;
  /** Turns `_` into `&` and `\n` into a line break, and translates. `GetParamValue` gives the text as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ad97104f92eefebe62873aeb8e1b1e8f7 */
  GetText(param: string, translate?: boolean | 0 | 1): string;
  /** Turns `_` into `&` and `\n` into a line break, and translates. `GetParamValue` gives the text as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ad97104f92eefebe62873aeb8e1b1e8f7 */
  GetText(...args: rt.Keywords<{ param: string; translate?: boolean | 0 | 1 }, ['param', 'translate']>): string;
  GetText(...none: never): string;
  GetText(...none: never): string;
  GetText<A extends unknown[]>(...args: rt.Explained<A, { param: string; translate?: boolean | 0 | 1 }, ['param', 'translate']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#af26bb8a6f771c61f40cf97dd0a8f5944 */
  HasParam(param: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#af26bb8a6f771c61f40cf97dd0a8f5944 */
  HasParam(...args: rt.Keywords<{ param: string }, ['param']>): boolean;
  /** Logs it with the file and line. Loading goes on.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a66d983d3b2a11d38f50b58e9399fc23d */
  ReportParamError(param: string, message: string): void;
  /** Logs it with the file and line. Loading goes on.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a66d983d3b2a11d38f50b58e9399fc23d */
  ReportParamError(...args: rt.Keywords<{ param: string; message: string }, ['param', 'message']>): void;
  ReportParamError(...none: never): void;
  ReportParamError(...none: never): void;
  ReportParamError<A extends unknown[]>(...args: rt.Explained<A, { param: string; message: string }, ['param', 'message']>): void;
  /** Applies the properties that every window has, such as its colours, font and tool tip.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a20415a720e259e8cc138f38718b8831b */
  SetupWindow(wnd: wx.Window): void;
  /** Applies the properties that every window has, such as its colours, font and tool tip.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a20415a720e259e8cc138f38718b8831b */
  SetupWindow(...args: rt.Keywords<{ wnd: wx.Window }, ['wnd']>): void;
  /** Makes the objects inside the current node.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a5dea1c0876a5716b6cb3ca8d4bc9917a */
  CreateChildren(parent: wx.Object | null, this_hnd_only?: boolean | 0 | 1): void;
  /** Makes the objects inside the current node.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a5dea1c0876a5716b6cb3ca8d4bc9917a */
  CreateChildren(...args: rt.Keywords<{ parent: wx.Object | null; this_hnd_only?: boolean | 0 | 1 }, ['parent', 'this_hnd_only']>): void;
  CreateChildren(...none: never): void;
  CreateChildren(...none: never): void;
  CreateChildren<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Object | null; this_hnd_only?: boolean | 0 | 1 }, ['parent', 'this_hnd_only']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a0bde85883fb19a919ce2fa490d741f0b */
  CreateChildrenPrivately(parent: wx.Object | null, rootnode?: wx.XmlNode | null): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a0bde85883fb19a919ce2fa490d741f0b */
  CreateChildrenPrivately(...args: rt.Keywords<{ parent: wx.Object | null; rootnode?: wx.XmlNode | null }, ['parent', 'rootnode']>): void;
  CreateChildrenPrivately(...none: never): void;
  CreateChildrenPrivately(...none: never): void;
  CreateChildrenPrivately<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Object | null; rootnode?: wx.XmlNode | null }, ['parent', 'rootnode']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a5ea0756f42618dfc017e8370d3953cf3 */
  GetParamNode(param: string): wx.XmlNode | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a5ea0756f42618dfc017e8370d3953cf3 */
  GetParamNode(...args: rt.Keywords<{ param: string }, ['param']>): wx.XmlNode | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a093f5851cc82fc1216c4d64a90c41286 */
  get Animation(): wx.Animation | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a941fe235c4dc7b19a68e79440ab31f54 */
  get Bitmap(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ab8376e1a2143ec39fdff0f2db3f7bdf8 */
  get BitmapBundle(): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a35d3ae289949b6193204f7368b31d025 */
  get Class(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a506ec19c2257ceebfa2b09a96452a740 */
  get Font(): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a1b255b20978adeb1ea4ba2394153baf0 */
  get ID(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ac21a94bce897ff2497e2bdaf943f88be */
  get Icon(): wx.Icon;
  /** The list is yours. Null if the node has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ab5957ce04d3c78b9fe4f20e8599a0133 */
  get ImageList(): wx.ImageList | null;
  /** The object of a two-step load or a `subclass`, on which you call `Create`; otherwise null.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a9af23f70c28755f385949bcbb2b0bbce */
  get Instance(): wx.Object | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#ab3164a50a6264fd72268d62c1b0b66ca */
  get Name(): string;
  /** For an `object_ref` this may be a copy, which is dead once `DoCreateResource` has returned.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a6437ec4b37acb4853fcfea87963fbde7 */
  get Node(): wx.XmlNode | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a95c83f6f2d8c4f3455f27115d8fe3683 */
  get Parent(): wx.Object | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a7a3a4774afadbf05746b48a2757815ad */
  get ParentAsWindow(): wx.Window | null;
  /** In pixels, also where the XRC has dialog units.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a592563abecf1ddadee0bcbae4278f007 */
  get Position(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a6df851fda752af0cddf32a47fac114f0 */
  get Resource(): wx.XmlResource | null;
  /** In pixels, also where the XRC has dialog units.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a19357b2f59f20a3c2eb1d944aa664c14 */
  get Size(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource_handler.html#a218d5e6e96d34b8dbf11227be49413f3 */
  get Style(): number;
}

