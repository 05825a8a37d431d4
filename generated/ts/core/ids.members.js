// Generated from swig/interfaces/core/ids.i by `npm run generate`. Do not edit.
export const members = {
  IdManager: function (m, rt) {
    return [class {
    }, { headless: true, constructors: [], virtuals: [] }];
  },
};
