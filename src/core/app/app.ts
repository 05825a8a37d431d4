/** The application object, and its main loop. */
import { basename, extname } from 'node:path';
import { PyApp } from '../../../generated/ts/core/app.js';
import { EnterMainLoop } from '../../../generated/ts/core/dispatch.js';
import { EventFilter, EvtHandler, type Event } from '../../../generated/ts/core/event.js';
import { releaseAllHolds } from './keep-alive.js';
import { requireWx } from '../runtime/addon.js';
import { isPromise, printError, setErrorHandler } from '../runtime/errors.js';
import { positional, type Keywords } from '../runtime/keywords.js';
import { markAsLibrary } from '../runtime/library-classes.js';

let current: App | null = null;

/**
 * The App, or null before one is made.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__appinitterm.html#ga10e0a27ef33ad2abc9b862cef90b3e25
 */
export function GetApp(): App | null {
  return current;
}

interface AppOptions {
  redirect?: boolean;
  filename?: string | null;
  useBestVisual?: boolean;
  clearSigInt?: boolean;
}

class AppFilter extends EventFilter {
  override FilterEvent(...[event]: unknown[]): number {
    return current?.FilterEvent(event as Event) ?? EventFilter.Event_Skip;
  }
}

/** Starts wx. From then on its events run alongside Node's timers, promises and sockets. */
export class App extends PyApp {
  #loop: Promise<number> | undefined;
  #isInitialised = false;

  /**
   * Starts wx, whose events then run alongside Node's. Make it before any window.
   * wxPython's parameters are accepted, so that ports need no change, and have no effect.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a3a547cfe6155606bec0bc45e147d1ff9
   */
  constructor(...args: Keywords<AppOptions, ['redirect', 'filename', 'useBestVisual', 'clearSigInt']>) {
    requireWx('new App', false);
    positional('new App', ['redirect', 'filename', 'useBestVisual', 'clearSigInt'], args);
    const script = process.argv[1] ?? 'node';
    super(basename(script, extname(script)));
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- there is one application
    current = this;
    setErrorHandler((error) => this.OnError(error));
    if (this.FilterEvent !== App.prototype.FilterEvent) EvtHandler.AddFilter(new AppFilter());
  }

  /**
   * The App, or null before one is made.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#ad417e3d46817d6fcfccda1392f333aee
   */
  static Get(): App | null {
    return current;
  }

  /**
   * Override this to see every event before its handlers do, and give one of wx.EventFilter's three answers.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#ada7ab606e014a10d46e4b3c6f602e20c
   */
  FilterEvent(event: Event): number;
  FilterEvent(): number {
    return EventFilter.Event_Skip;
  }

  /**
   * Runs just before OnInit.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a99953775a2fd83fa2456e390779afe15
   */
  OnPreInit(): void {
    // For subclasses.
  }

  /**
   * Override this to make the first windows; it may be async. Returning false ends MainLoop at once, with exit code 1.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a99953775a2fd83fa2456e390779afe15
   */
  OnInit(): unknown {
    return true;
  }

  /**
   * Override this to clean up when the main loop has ended; it may be async.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a5ee60051c92b0b2933258799626a0485
   */
  OnExit(): unknown {
    return 0;
  }

  /**
   * Gets what handlers and overrides throw or reject with. By default it prints the error and sets the exit code to 1.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#aca806b41cf74fd6166e4fb2e2708e9bf
   */
  OnError(error: unknown): unknown {
    printError(error);
    return undefined;
  }

  /**
   * Calls OnInit, and settles when the last top-level window has closed or ExitMainLoop() is called.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a14523f3e9ab468c19c697c65484b36db
   */
  MainLoop(): Promise<number> {
    return (this.#loop ??= this.#run().finally(() => {
      this.#loop = undefined;
    }));
  }

  async #run(): Promise<number> {
    try {
      if (!this.#isInitialised) this.OnPreInit();
      const answer = this.#isInitialised || this.OnInit();
      this.#isInitialised = true;
      const proceeds = (isPromise(answer) ? await answer : answer) !== false;
      await new Promise<void>((resolve) => {
        if (!EnterMainLoop(resolve)) resolve();
        else if (!proceeds || this.#exitWasAsked) this.ExitMainLoop();
      });
      if (!proceeds) return (process.exitCode = 1);
    } catch (error) {
      if (EnterMainLoop(() => undefined)) this.ExitMainLoop();
      throw error;
    } finally {
      this.#exitWasAsked = false;
      releaseAllHolds();
    }
    await this.OnExit();
    return 0;
  }

  #exitWasAsked = false;

  /**
   * Ends MainLoop, even with windows open.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#ad0f1e724efa8ae1e94cde655c74c85dc
   */
  override ExitMainLoop(): void {
    // An async OnInit may still be running.
    this.#exitWasAsked = this.#loop !== undefined;
    super.ExitMainLoop();
  }
}
markAsLibrary(App);
