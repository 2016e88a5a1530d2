import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { eventually } from '../eventually';
import { serve } from '../server';
import type { Display } from './display';
import type { BrowserWindow, Machine, Session } from './session';

/** The desktop's settings, which is where WebKitGTK learns what the person prefers. */
const desktopSettings = (machine: Partial<Machine>) =>
  `Net/ThemeName "${machine.contrast === 'more' ? 'HighContrast' : 'Adwaita'}` +
  `${machine.colorScheme === 'dark' ? '-dark' : ''}"\n` +
  `Gtk/EnableAnimations ${machine.reducedMotion === 'reduce' ? 0 : 1}\n` +
  `Gdk/WindowScalingFactor ${machine.deviceScaleFactor ?? 1}\n`;

async function freePort() {
  const server = await serve(() => '');
  server.close();
  return new URL(server.url).port;
}

/** Starts WebKit's WebDriver. Returns the function that sends it a command. */
async function startDriver(executable: string, display: Display) {
  const port = await freePort();
  display.start(executable, [`--port=${port}`, '--host=127.0.0.1'], {
    // With no GPU, drawing on the CPU is much quicker than on an emulated one.
    WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
    LP_NUM_THREADS: '0',
    // A test's page is gone before optimising its code has paid.
    JSC_useDFGJIT: '0',
  });
  async function send<Value>(method: string, address: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}${address}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${address}: ${value.error}. ${value.message}`);
    return value as Value;
  }
  await eventually(() => send('GET', '/status'), 60_000);
  return send;
}

export async function startWebKit(
  executable: string,
  display: Display,
  proxyPort: number,
): Promise<Session> {
  // The toolbar would keep the window wider than a phone.
  const styles = path.join(display.home, '.config/gtk-3.0/gtk.css');
  fs.mkdirSync(path.dirname(styles), { recursive: true });
  fs.writeFileSync(
    styles,
    `* { min-width: 0; min-height: 0; padding: 0; border: none; font-size: 1px; transition: none }`,
  );
  const settings = path.join(display.home, 'xsettings');
  fs.writeFileSync(settings, desktopSettings({}));
  const desktop = display.start('xsettingsd', ['--config', settings]);
  const send = await startDriver(executable, display);

  let [address, mainWindow, currentWindow] = ['', '', ''];
  let timezone: string | undefined;
  const post = <Value>(name: string, body: object) => send<Value>('POST', address + name, body);

  async function launch() {
    const { sessionId } = await send<{ sessionId: string }>('POST', '/session', {
      capabilities: {
        alwaysMatch: {
          pageLoadStrategy: 'none',
          timeouts: { script: 180_000 },
          proxy: { proxyType: 'manual', httpProxy: `127.0.0.1:${proxyPort}` },
          'webkitgtk:browserOptions': {
            args: ['--automation', ...(timezone ? [`--time-zone=${timezone}`] : [])],
          },
        },
      },
    });
    address = `/session/${sessionId}`;
    mainWindow = currentWindow = await send('GET', `${address}/window`);
    // With no window manager, nothing else gives the window the keyboard.
    const focus = 'search --sync --onlyvisible --class MiniBrowser windowfocus --sync';
    await once(display.start('xdotool', focus.split(' ')), 'exit');
  }
  const quit = () => send('DELETE', address);

  /** WebDriver has one current window, to which every command goes. */
  function windowOf(handle: () => string): BrowserWindow {
    async function command<Value>(method: string, name: string, body?: object) {
      if (currentWindow !== handle()) await post('/window', { handle: (currentWindow = handle()) });
      return send<Value>(method, address + name, body);
    }
    return {
      navigate: (url) => command('POST', '/url', { url }),
      run: (expression) =>
        command('POST', '/execute/sync', { script: `return (${expression})`, args: [] }),
      perform: (source) => command('POST', '/actions', { actions: [source] }),
      close: () => command('DELETE', '/window'),
    };
  }

  await launch();
  const window = windowOf(() => mainWindow);
  return {
    window,
    async openWindow() {
      const { handle } = await post<{ handle: string }>('/window/new', { type: 'window' });
      return windowOf(() => handle);
    },
    async setMachine(machine) {
      if (machine.timezoneId !== timezone) {
        timezone = machine.timezoneId;
        await quit();
        await launch();
      }
      if (fs.readFileSync(settings, 'utf8') !== desktopSettings(machine)) {
        fs.writeFileSync(`${settings}.new`, desktopSettings(machine));
        fs.renameSync(`${settings}.new`, settings);
        desktop.kill('SIGHUP');
      }
      const { width, height } = machine.viewport;
      const sizes = 'JSON.stringify([innerWidth, innerHeight, outerHeight - innerHeight])';
      const [nowWidth, nowHeight, toolbar] = JSON.parse(await window.run(sizes));
      if (nowWidth === width && nowHeight === height) return;
      await post('/window/rect', { x: 0, y: 0, width, height: height + toolbar });
    },
    pageCorner: '[screenX, screenY + outerHeight - innerHeight]',
    releaseInput: () => send('DELETE', `${address}/actions`),
    close: quit,
  };
}
