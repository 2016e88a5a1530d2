import { act, render, screen, waitFor } from '@testing-library/react-native';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { useEffect, useState } from 'react';
import { Text } from 'react-native';
import { createTheming } from 'react-native-livery';
import { painted } from '../../support/paintedStyle';

const PALETTE = '/palettes/brand';
const PREFERENCE = '/preferences/livery';
const brand = { light: { ink: 'teal' }, dark: { ink: 'aqua' } };

/** What the API holds, by path. A number is an error status. */
const documents = new Map<string, string | number>();
let api: string;
const server = createServer(async (request, response) => {
  const path = request.url!;
  const body = await text(request);
  if (request.method === 'PUT' && typeof documents.get(path) !== 'number')
    documents.set(path, body);
  const answer = documents.get(path) ?? 404;
  if (typeof answer === 'number') response.writeHead(answer).end();
  else response.end(answer);
});

beforeAll(async () => {
  await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
  api = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
afterAll(() => server.close().closeAllConnections());
beforeEach(() => {
  documents.clear();
  documents.set(PALETTE, JSON.stringify(brand));
});

async function request(path: string, init?: RequestInit) {
  const response = await fetch(api + path, init);
  if (response.status === 404) return null;
  if (!response.ok) throw new Error(`${path} answered ${response.status}`);
  return response.text();
}

function launch() {
  const errors: string[] = [];
  const theming = createTheming({
    light: { ink: 'black' },
    dark: { ink: 'white' },
    storage: {
      getItem: (key) => request(`/preferences/${key}`),
      setItem: (key, body) => request(`/preferences/${key}`, { method: 'PUT', body }),
    },
    onError: (error) => errors.push(String(error)),
  });
  const loadBrand = async () =>
    theming.registerPalette('brand', JSON.parse((await request(PALETTE)) ?? 'null'));

  const frames: string[] = [];
  function Screen({ status }: { status: string }) {
    const { ink } = theming.useTheme();
    frames.push(ink);
    return <Text style={{ color: ink }}>{status}</Text>;
  }
  function App() {
    const [status, setStatus] = useState('loading');
    useEffect(() => {
      loadBrand().then(
        () => setStatus('ready'),
        () => setStatus('failed'),
      );
    }, []);
    const loading = <Text>loading</Text>;
    return (
      <theming.ThemeProvider fallback={loading}>
        {status === 'loading' ? loading : <Screen status={status} />}
      </theming.ThemeProvider>
    );
  }
  render(<App />);
  return { theming, loadBrand, frames, errors };
}

const patience = { timeout: 20_000 };
const colorOnce = async (status: string) =>
  painted(await screen.findByText(status, {}, patience), 'color');

test('a fetched palette is chosen, saved to the API, and starts the next launch', async () => {
  const { theming, loadBrand } = launch();
  screen.getByText('loading');
  expect(await colorOnce('ready')).toBe('black');
  await act(async () => theming.setTheme({ palette: await loadBrand(), mode: 'dark' }));
  expect(await colorOnce('ready')).toBe('aqua');
  await waitFor(() => expect(documents.has(PREFERENCE)).toBe(true), patience);
  expect(JSON.parse(documents.get(PREFERENCE) as string)).toEqual({
    v: 1,
    mode: 'dark',
    palette: 'brand',
  });
  screen.unmount();

  const { frames, errors } = launch();
  expect(await colorOnce('ready')).toBe('aqua');
  expect(frames).toEqual(['aqua']);
  expect(errors).toEqual([]);
});

test.each([
  ['an error status', 500],
  ['cut-off JSON', '{"light":'],
  ['a palette with other keys', '{"light":{"paint":"red"}}'],
])('after %s the app starts in its own palette, and the choice is kept', async (_, answer) => {
  documents.set(PALETTE, answer);
  documents.set(PREFERENCE, '{"v":1,"mode":"dark","palette":"brand"}');
  const { theming, loadBrand } = launch();
  expect(await colorOnce('failed')).toBe('white');

  await act(() => theming.setTheme({ mode: 'light' }));
  await waitFor(() => expect(documents.get(PREFERENCE)).toMatch(/"light".*"brand"/), patience);
  documents.set(PALETTE, JSON.stringify(brand));
  await act(loadBrand);
  expect(await colorOnce('failed')).toBe('teal');
});

test('while the preference cannot be read or saved, the app still switches', async () => {
  documents.set(PREFERENCE, 503);
  const { theming, errors } = launch();
  expect(await colorOnce('ready')).toBe('black');
  await act(() => theming.setTheme({ mode: 'dark' }));
  expect(await colorOnce('ready')).toBe('white');
  await waitFor(() => expect(errors).toHaveLength(2), patience);
  expect(errors[1]).toContain('answered 503');
});
