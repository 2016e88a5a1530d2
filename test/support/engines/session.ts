/** What a test can choose of the machine that a page is shown on. */
export interface Machine {
  colorScheme: 'light' | 'dark';
  contrast: 'no-preference' | 'more';
  reducedMotion: 'no-preference' | 'reduce';
  viewport: { width: number; height: number };
  deviceScaleFactor: number;
  timezoneId?: string;
}

/** One input device's part of WebDriver's "perform actions". */
export interface InputSource {
  type: 'pointer' | 'key';
  id: string;
  parameters?: { pointerType: string };
  actions: object[];
}

/** One window of a browser. */
export interface BrowserWindow {
  /** Starts to load a page, and does not wait for it. */
  navigate(url: string): Promise<unknown>;
  /** Evaluates an expression that promises a string, whatever the page's security policy. */
  run(expression: string): Promise<string>;
  perform(source: InputSource): Promise<unknown>;
  close(): Promise<unknown>;
}

/** A running browser: the little that Firefox and WebKit each do in their own way. */
export interface Session {
  window: BrowserWindow;
  openWindow(): Promise<BrowserWindow>;
  /** The page hears of a change some time after this has resolved. */
  setMachine(machine: Machine): Promise<void>;
  /** An expression for where on the display the page begins, as `[x, y]` in CSS pixels. */
  pageCorner: string;
  /** Lets go of every key and button. */
  releaseInput(): Promise<unknown>;
  close(): Promise<unknown>;
}
