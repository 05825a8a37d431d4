/** The methods of wizards that are simpler in TypeScript. */
import { StartWizard } from '../../generated/ts/adv/adv_support.js';
import { Wizard, WizardPageSimple } from '../../generated/ts/adv/wizard.js';
import { extend, isKeywordObject, type Wrapper } from '../core/for-modules.js';
import { ID_OK } from '../core/index.js';

declare module '../../generated/ts/adv/wizard.js' {
  interface Wizard {
    /**
     * RunWizard() without blocking: Node's timers and promises go on. True if the user finished it.
     * @see https://docs.wxwidgets.org/3.2/classwx_wizard.html#ae4ed7afb38e10d782a66a1daba8fa83d
     */
    RunWizardAsync(firstPage: WizardPage): Promise<boolean>;
  }

  interface WizardPageSimple {
    /**
     * Links this page and the next both ways, and gives the next.
     * @see https://docs.wxwidgets.org/3.2/classwx_wizard_page_simple.html#a2388f3625df916ee16a7ed90decbe1e0
     */
    Chain<Page extends WizardPageSimple>(next: Page): Page;
  }
}

extend(Wizard, {
  async RunWizardAsync(firstPage) {
    StartWizard(this, firstPage);
    return (await this.ShowModalAsync()) === ID_OK;
  },
});

extend<{ Chain: unknown } & Wrapper>(WizardPageSimple, {
  Chain(this: WizardPageSimple, ...args: unknown[]) {
    const [next] = args;
    // Anything but one page is a call of the static method.
    const isStatic = args.length > 1 || isKeywordObject(next);
    Reflect.apply(WizardPageSimple.Chain, undefined, isStatic ? args : [this, next]);
    return isStatic ? undefined : next;
  },
});
