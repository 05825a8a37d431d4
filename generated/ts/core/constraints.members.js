// Generated from swig/interfaces/core/constraints.i by `npm run generate`. Do not edit.
export const members = {
  IndividualLayoutConstraint: function (m, rt) {
    return [class {
      Set(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'IndividualLayoutConstraint.Set', ['void rel:int otherW:Window otherE:int val=int margin=int'], { headless: true })(this, a); }
      LeftOf(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'IndividualLayoutConstraint.LeftOf', ['void sibling:Window margin=int'], { headless: true })(this, a); }
      RightOf(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'IndividualLayoutConstraint.RightOf', ['void sibling:Window margin=int'], { headless: true })(this, a); }
      Above(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'IndividualLayoutConstraint.Above', ['void sibling:Window margin=int'], { headless: true })(this, a); }
      Below(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'IndividualLayoutConstraint.Below', ['void sibling:Window margin=int'], { headless: true })(this, a); }
      SameAs(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'IndividualLayoutConstraint.SameAs', ['void otherW:Window edge:int margin=int'], { headless: true })(this, a); }
      PercentOf(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'IndividualLayoutConstraint.PercentOf', ['void otherW:Window wh:int per:int'], { headless: true })(this, a); }
      Absolute(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'IndividualLayoutConstraint.Absolute', ['void val:int'], { headless: true })(this, a); }
      Unconstrained(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'IndividualLayoutConstraint.Unconstrained', ['void'], { headless: true })(this, a); }
      AsIs(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'IndividualLayoutConstraint.AsIs', ['void'], { headless: true })(this, a); }
      GetMyEdge(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'IndividualLayoutConstraint.GetMyEdge', ['int'], { headless: true })(this, a); }
      SetEdge(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'IndividualLayoutConstraint.SetEdge', ['void which:int'], { headless: true })(this, a); }
      SetValue(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'IndividualLayoutConstraint.SetValue', ['void v:int'], { headless: true })(this, a); }
      GetMargin(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'IndividualLayoutConstraint.GetMargin', ['int'], { headless: true })(this, a); }
      SetMargin(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'IndividualLayoutConstraint.SetMargin', ['void m:int'], { headless: true })(this, a); }
      GetValue(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'IndividualLayoutConstraint.GetValue', ['int'], { headless: true })(this, a); }
      GetPercent(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'IndividualLayoutConstraint.GetPercent', ['int'], { headless: true })(this, a); }
      GetOtherEdge(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'IndividualLayoutConstraint.GetOtherEdge', ['int'], { headless: true })(this, a); }
      GetDone(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'IndividualLayoutConstraint.GetDone', ['bool'], { headless: true })(this, a); }
      SetDone(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'IndividualLayoutConstraint.SetDone', ['void d:bool'], { headless: true })(this, a); }
      GetRelationship(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'IndividualLayoutConstraint.GetRelationship', ['int'], { headless: true })(this, a); }
      SetRelationship(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'IndividualLayoutConstraint.SetRelationship', ['void r:int'], { headless: true })(this, a); }
      GetOtherWindow(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'IndividualLayoutConstraint.GetOtherWindow', ['Window?'], { headless: true })(this, a); }
      get Done() { return this.GetDone(); }
      set Done(value) { this.SetDone(value); }
      get Margin() { return this.GetMargin(); }
      set Margin(value) { this.SetMargin(value); }
      get MyEdge() { return this.GetMyEdge(); }
      get OtherEdge() { return this.GetOtherEdge(); }
      get OtherWindow() { return this.GetOtherWindow(); }
      get Percent() { return this.GetPercent(); }
      get Relationship() { return this.GetRelationship(); }
      set Relationship(value) { this.SetRelationship(value); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  LayoutConstraints: function (m, rt) {
    return [class {
      AreSatisfied(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'LayoutConstraints.AreSatisfied', ['bool'], { headless: true })(this, a); }
      get left() { return m[24] ? m[24](this, []) : rt.link(m, 24, 'LayoutConstraints.left', ['IndividualLayoutConstraint'], { headless: true })(this, []); }
      get top() { return m[25] ? m[25](this, []) : rt.link(m, 25, 'LayoutConstraints.top', ['IndividualLayoutConstraint'], { headless: true })(this, []); }
      get right() { return m[26] ? m[26](this, []) : rt.link(m, 26, 'LayoutConstraints.right', ['IndividualLayoutConstraint'], { headless: true })(this, []); }
      get bottom() { return m[27] ? m[27](this, []) : rt.link(m, 27, 'LayoutConstraints.bottom', ['IndividualLayoutConstraint'], { headless: true })(this, []); }
      get width() { return m[28] ? m[28](this, []) : rt.link(m, 28, 'LayoutConstraints.width', ['IndividualLayoutConstraint'], { headless: true })(this, []); }
      get height() { return m[29] ? m[29](this, []) : rt.link(m, 29, 'LayoutConstraints.height', ['IndividualLayoutConstraint'], { headless: true })(this, []); }
      get centreX() { return m[30] ? m[30](this, []) : rt.link(m, 30, 'LayoutConstraints.centreX', ['IndividualLayoutConstraint'], { headless: true })(this, []); }
      get centreY() { return m[31] ? m[31](this, []) : rt.link(m, 31, 'LayoutConstraints.centreY', ['IndividualLayoutConstraint'], { headless: true })(this, []); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
};
