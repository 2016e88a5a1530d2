import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import WebSocket from 'ws';
import { endProcess, printed, type Display } from './display';
import type { BrowserWindow, Session } from './session';

const preferences = (proxyPort: number) => ({
  // Every request goes to the tests' proxy, which passes on only those for this machine.
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': proxyPort,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': proxyPort,
  'network.proxy.allow_hijacking_localhost': true,
  'network.proxy.testing_localhost_is_secure_when_hijacked': true,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'messaging-system.rsexperimentloader.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.newtab.preload': false,
  // One process for all pages, which then need not start a new one each.
  'fission.autostart': false,
  'dom.ipc.processCount': 1,
  'dom.ipc.processPrelaunch.enabled': false,
  'browser.sessionhistory.max_total_viewers': 0,
  'places.history.enabled': false,
  // High contrast leaves the page's colours alone, as it does in the other engines.
  'browser.display.document_color_use': 1,
  'ui.useOverlayScrollbars': 1,
  'ui.scrollbarFadeBeginDelay': 0,
  'ui.scrollbarFadeDuration': 0,
  'toolkit.legacyUserProfileCustomizations.stylesheets': true,
});

/** Sends WebDriver BiDi's commands. */
async function connect(url: string) {
  const socket = new WebSocket(url, { perMessageDeflate: false });
  await once(socket, 'open');
  const waiting = new Map<number, (reply: { error?: string; message?: string }) => void>();
  let lastId = 0;
  socket.on('message', (text: string) => {
    const reply = JSON.parse(text);
    waiting.get(reply.id)?.(reply);
    waiting.delete(reply.id);
  });
  socket.on('error', () => {});
  socket.on('close', () => waiting.forEach((settle) => settle({ error: 'Firefox has ended' })));
  return <Result>(method: string, params: object) =>
    new Promise<Result>((resolve, reject) => {
      waiting.set(++lastId, (reply) =>
        'result' in reply
          ? resolve(reply.result as Result)
          : reject(new Error(`${method}: ${reply.error}. ${reply.message}`)),
      );
      socket.send(JSON.stringify({ id: lastId, method, params }), (error?: Error) => {
        if (error) reject(error);
      });
    });
}

export async function startFirefox(
  executable: string,
  display: Display,
  proxyPort: number,
): Promise<Session> {
  const profile = path.join(display.home, 'profile');
  fs.mkdirSync(path.join(profile, 'chrome'), { recursive: true });
  const lines = Object.entries(preferences(proxyPort)).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  fs.writeFileSync(path.join(profile, 'user.js'), lines.join(''));
  // The window holds nothing but the page, and so can be as narrow as a phone.
  fs.writeFileSync(
    path.join(profile, 'chrome/userChrome.css'),
    `:root { min-width: 0 !important; min-height: 0 !important }
    #navigator-toolbox, #statuspanel { display: none !important }`,
  );
  const flags = ['--no-remote', '--remote-debugging-port=0', '--remote-allow-system-access'];
  const browser = display.start(executable, [...flags, '--profile', profile, 'about:blank']);
  const send = await connect(`${await printed(browser, /BiDi listening on (\S+)\s/)}/session`);
  await send('session.new', { capabilities: {} });

  const windowOf = (context: string): BrowserWindow => ({
    navigate: (url) => send('browsingContext.navigate', { context, url, wait: 'none' }),
    async run(expression) {
      const { result, exceptionDetails } = await send<{
        result: { value: string };
        exceptionDetails?: { text: string };
      }>('script.evaluate', { expression, target: { context }, awaitPromise: true });
      if (exceptionDetails) throw new Error(exceptionDetails.text);
      return result.value;
    },
    perform: (source) => send('input.performActions', { context, actions: [source] }),
    close: () => send('browsingContext.close', { context }),
  });
  const firstContext = async (params = {}) =>
    (await send<{ contexts: { context: string }[] }>('browsingContext.getTree', params))
      .contexts[0]!.context;
  const context = await firstContext();
  /** The browser's own window, whose scripts may change its preferences. */
  const frame = windowOf(await firstContext({ 'moz:scope': 'chrome' }));

  return {
    window: windowOf(context),
    async openWindow() {
      const created = await send<{ context: string }>('browsingContext.create', { type: 'window' });
      return windowOf(created.context);
    },
    async setMachine({ viewport, timezoneId, deviceScaleFactor, ...media }) {
      await send('emulation.setTimezoneOverride', {
        contexts: [context],
        timezone: timezoneId ?? null,
      });
      await frame.run(`
        Services.prefs.setIntPref('ui.systemUsesDarkTheme', ${+(media.colorScheme === 'dark')});
        Services.prefs.setIntPref('ui.useAccessibilityTheme', ${+(media.contrast === 'more')});
        Services.prefs.setIntPref('ui.prefersReducedMotion', ${+(media.reducedMotion === 'reduce')});
        Services.prefs.setCharPref('layout.css.devPixelsPerPx', '${deviceScaleFactor}');
        moveTo(0, 0);
        resizeTo(${viewport.width}, ${viewport.height});
        focus();
        gBrowser.selectedBrowser.focus();
        ''`);
    },
    pageCorner: '[mozInnerScreenX, mozInnerScreenY]',
    releaseInput: () => send('input.releaseActions', { context }),
    close: () => endProcess(browser, 'SIGKILL'),
  };
}
