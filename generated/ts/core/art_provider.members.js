// Generated from swig/interfaces/core/art_provider.i by `npm run generate`. Do not edit.
export const members = {
  ArtProvider: function (m, rt) {
    return [class {
      CreateBitmap(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ArtProvider.CreateBitmap', ['Bitmap id:string client:string size:Size'], { slot: 0 })(this, a); }
      CreateBitmapBundle(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ArtProvider.CreateBitmapBundle', ['BitmapBundle|Bitmap|Icon|Image id:string client:string size:Size'], { slot: 1 })(this, a); }
      CreateIconBundle(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ArtProvider.CreateIconBundle', ['IconBundle id:string client:string'], { slot: 2 })(this, a); }
    }, { headlessWhenEmpty: true, constructors: ['void'], virtuals: [[0, 'CreateBitmap', 'Bitmap id:string client:string size:Size', false], [1, 'CreateBitmapBundle', 'BitmapBundle|Bitmap|Icon|Image id:string client:string size:Size', false], [2, 'CreateIconBundle', 'IconBundle id:string client:string', false]] }];
  },
};
