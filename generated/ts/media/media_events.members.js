// Generated from swig/interfaces/media/media_events.i by `npm run generate`. Do not edit.
export const members = {
  MediaEvent: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void commandType=int winid=int'], virtuals: [] }];
  },
};
