// Generated from swig/interfaces/core/event.i by `npm run generate`. Do not edit.
export const members = {
  Event: function (m, rt) {
    return [class {
      GetEventType(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Event.GetEventType', ['int'], { headless: true })(this, a); }
      GetEventCategory(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Event.GetEventCategory', ['int'], { headless: true })(this, a); }
      GetId(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Event.GetId', ['int'], { headless: true })(this, a); }
      GetSkipped(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Event.GetSkipped', ['bool'], { headless: true })(this, a); }
      GetTimestamp(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Event.GetTimestamp', ['long'], { headless: true })(this, a); }
      IsCommandEvent(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Event.IsCommandEvent', ['bool'], { headless: true })(this, a); }
      ResumePropagation(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Event.ResumePropagation', ['void propagationLevel:int'], { headless: true })(this, a); }
      SetEventObject(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Event.SetEventObject', ['void object:Object?'], { headless: true })(this, a); }
      SetEventType(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Event.SetEventType', ['void type:int'], { headless: true })(this, a); }
      SetId(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Event.SetId', ['void id:int'], { headless: true })(this, a); }
      SetTimestamp(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Event.SetTimestamp', ['void timeStamp=long'], { headless: true })(this, a); }
      ShouldPropagate(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Event.ShouldPropagate', ['bool'], { headless: true })(this, a); }
      Skip(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Event.Skip', ['void skip=bool'], { headless: true })(this, a); }
      StopPropagation(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Event.StopPropagation', ['int'], { headless: true })(this, a); }
      GetEventObject(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Event.GetEventObject', ['Object?'], { headless: true })(this, a); }
      get EventObject() { return this.GetEventObject(); }
      set EventObject(value) { this.SetEventObject(value); }
      get EventType() { return this.GetEventType(); }
      set EventType(value) { this.SetEventType(value); }
      get Id() { return this.GetId(); }
      set Id(value) { this.SetId(value); }
      get Skipped() { return this.GetSkipped(); }
      get Timestamp() { return this.GetTimestamp(); }
      set Timestamp(value) { this.SetTimestamp(value); }
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  CommandEvent: function (m, rt) {
    return [class {
      GetExtraLong(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'CommandEvent.GetExtraLong', ['long'], { headless: true })(this, a); }
      GetInt(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'CommandEvent.GetInt', ['int'], { headless: true })(this, a); }
      GetSelection(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'CommandEvent.GetSelection', ['int'], { headless: true })(this, a); }
      GetString(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'CommandEvent.GetString', ['string'], { headless: true })(this, a); }
      IsChecked(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'CommandEvent.IsChecked', ['bool'], { headless: true })(this, a); }
      IsSelection(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'CommandEvent.IsSelection', ['bool'], { headless: true })(this, a); }
      SetExtraLong(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'CommandEvent.SetExtraLong', ['void extraLong:long'], { headless: true })(this, a); }
      SetInt(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'CommandEvent.SetInt', ['void intCommand:int'], { headless: true })(this, a); }
      SetString(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'CommandEvent.SetString', ['void string:anyString'], { headless: true })(this, a); }
      get ExtraLong() { return this.GetExtraLong(); }
      set ExtraLong(value) { this.SetExtraLong(value); }
      get Int() { return this.GetInt(); }
      set Int(value) { this.SetInt(value); }
      get Selection() { return this.GetSelection(); }
      get String() { return this.GetString(); }
      set String(value) { this.SetString(value); }
    }, { headless: true, constructors: ['void commandEventType=int id=int'], virtuals: [] }];
  },
  NotifyEvent: function (m, rt) {
    return [class {
      Allow(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'NotifyEvent.Allow', ['void'], { headless: true })(this, a); }
      IsAllowed(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'NotifyEvent.IsAllowed', ['bool'], { headless: true })(this, a); }
      Veto(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'NotifyEvent.Veto', ['void'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void eventType=int id=int'], virtuals: [] }];
  },
  PyEvent: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void id=int eventType=int'], virtuals: [] }];
  },
  PyCommandEvent: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void eventType=int id=int'], virtuals: [] }];
  },
  EventFilter: function (m, rt) {
    return [class {
      FilterEvent(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'EventFilter.FilterEvent', ['int event:Event'], { headless: true, slot: 0 })(this, a); }
    }, { headless: true, constructors: ['void'], virtuals: [[0, 'FilterEvent', 'int event:Event', false]] }];
  },
  PropagationDisabler: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void event:Event'], virtuals: [] }];
  },
  PropagateOnce: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void event:Event'], virtuals: [] }];
  },
  EvtHandler: function (m, rt) {
    return [class {
      ProcessEvent(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'EvtHandler.ProcessEvent', ['bool event:Event'], { headless: true, slot: 0 })(this, a); }
      ProcessEventLocally(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'EvtHandler.ProcessEventLocally', ['bool event:Event'], { headless: true })(this, a); }
      SafelyProcessEvent(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'EvtHandler.SafelyProcessEvent', ['bool event:Event'], { headless: true })(this, a); }
      ProcessPendingEvents(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'EvtHandler.ProcessPendingEvents', ['void'], { headless: true })(this, a); }
      DeletePendingEvents(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'EvtHandler.DeletePendingEvents', ['void'], { headless: true })(this, a); }
      GetEvtHandlerEnabled(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'EvtHandler.GetEvtHandlerEnabled', ['bool'], { headless: true })(this, a); }
      GetNextHandler(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'EvtHandler.GetNextHandler', ['EvtHandler?'], { headless: true })(this, a); }
      GetPreviousHandler(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'EvtHandler.GetPreviousHandler', ['EvtHandler?'], { headless: true })(this, a); }
      SetEvtHandlerEnabled(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'EvtHandler.SetEvtHandlerEnabled', ['void enabled:bool'], { headless: true })(this, a); }
      IsUnlinked(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'EvtHandler.IsUnlinked', ['bool'], { headless: true })(this, a); }
      TryBefore(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'EvtHandler.TryBefore', ['bool event:Event'], { headless: true, slot: 1 })(this, a); }
      TryAfter(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'EvtHandler.TryAfter', ['bool event:Event'], { headless: true, slot: 2 })(this, a); }
      get EvtHandlerEnabled() { return this.GetEvtHandlerEnabled(); }
      set EvtHandlerEnabled(value) { this.SetEvtHandlerEnabled(value); }
      get NextHandler() { return this.GetNextHandler(); }
      get PreviousHandler() { return this.GetPreviousHandler(); }
    }, { headless: true, constructors: ['void'], virtuals: [[0, 'ProcessEvent', 'bool event:Event', false], [1, 'TryBefore', 'bool event:Event', false], [2, 'TryAfter', 'bool event:Event', false]] }];
  },
};
