// Generated from swig/interfaces/core/drag_image.i by `npm run generate`. Do not edit.
export const members = {
  GenericDragImage: function (m, rt) {
    return [class {
      BeginDrag(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GenericDragImage.BeginDrag', ['bool hotspot:Point window:Window boundingWindow:Window', 'bool hotspot:Point window:Window fullScreen=bool rect=Rect?'])(this, a); }
      EndDrag(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GenericDragImage.EndDrag', ['bool'])(this, a); }
      Hide(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GenericDragImage.Hide', ['bool'])(this, a); }
      Move(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GenericDragImage.Move', ['bool pt:Point'])(this, a); }
      Show(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GenericDragImage.Show', ['bool'])(this, a); }
      DoDrawImage(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GenericDragImage.DoDrawImage', ['bool dc:DC pos:Point'], { slot: 0 })(this, a); }
      GetImageRect(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GenericDragImage.GetImageRect', ['Rect pos:Point'], { slot: 1 })(this, a); }
      UpdateBackingFromWindow(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GenericDragImage.UpdateBackingFromWindow', ['bool windowDC:DC destDC:MemoryDC sourceRect:Rect destRect:Rect'], { slot: 2 })(this, a); }
    }, { constructors: ['void', 'void image:Bitmap cursor=Cursor', 'void image:Icon cursor=Cursor', 'void text:string cursor=Cursor', 'void treeCtrl:TreeCtrl id:TreeItemId', 'void listCtrl:ListCtrl id:long'], virtuals: [[0, 'DoDrawImage', 'bool dc:DC pos:Point', false], [1, 'GetImageRect', 'Rect pos:Point', false], [2, 'UpdateBackingFromWindow', 'bool windowDC:DC destDC:MemoryDC sourceRect:Rect destRect:Rect', false]] }];
  },
  DragImage: function (m, rt) {
    return [class {
    }, { constructors: ['void', 'void image:Bitmap cursor=Cursor', 'void image:Icon cursor=Cursor', 'void text:string cursor=Cursor', 'void treeCtrl:TreeCtrl id:TreeItemId', 'void listCtrl:ListCtrl id:long'], virtuals: [] }];
  },
};
