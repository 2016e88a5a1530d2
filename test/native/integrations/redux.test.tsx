import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { act, render, screen } from '@testing-library/react-native';
import { Text } from 'react-native';
import { createTheming, type Preference } from 'react-native-livery';
import { Provider, useDispatch, useSelector } from 'react-redux';
import { persistReducer, persistStore } from 'redux-persist';
import { PersistGate } from 'redux-persist/integration/react';
import { painted } from '../../support/paintedStyle';

jest.useFakeTimers();
const settle = () => act(() => jest.advanceTimersByTimeAsync(500));

const slice = createSlice({
  name: 'theme',
  initialState: { mode: 'system', palette: 'default', contrast: 'system' } as Preference,
  reducers: { chosen: (_, action: PayloadAction<Preference>) => action.payload },
});
const { chosen } = slice.actions;

/** Starts the app on a light phone whose disk takes 200 ms to answer. */
async function launch(disk: Map<string, string>) {
  const storage = {
    getItem: (key: string) => new Promise((done) => setTimeout(() => done(disk.get(key)), 200)),
    setItem: async (key: string, value: string) => disk.set(key, value),
    removeItem: async (key: string) => disk.delete(key),
  };
  const choices: unknown[] = [];
  const store = configureStore({
    reducer: { theme: persistReducer({ key: 'theme', storage }, slice.reducer) },
    middleware: (defaults) =>
      defaults({ serializableCheck: false }).concat(() => (next) => (action) => {
        if (chosen.match(action)) choices.push(action.payload.mode);
        return next(action);
      }),
  });
  const theming = createTheming({ light: { ink: 'black' }, dark: { ink: 'white' }, storage });

  const frames: string[] = [];
  function Label() {
    const { ink } = theming.useTheme();
    frames.push(ink);
    return <Text style={{ color: ink }}>Label</Text>;
  }
  const label = <Label />;
  function Themed() {
    const dispatch = useDispatch();
    return (
      <theming.ThemeProvider
        preference={useSelector((state: { theme: Preference }) => state.theme)}
        onPreferenceChange={(preference) => dispatch(chosen(preference))}
      >
        {label}
      </theming.ThemeProvider>
    );
  }
  render(
    <Provider store={store}>
      <PersistGate persistor={persistStore(store)}>
        <Themed />
      </PersistGate>
    </Provider>,
  );
  await settle();
  return { store, theming, frames, choices };
}

test('a choice is one action and one render, and the next launch starts in it', async () => {
  const disk = new Map<string, string>();
  const first = await launch(disk);
  await act(() => first.theming.toggleTheme());
  await settle();
  expect(painted(screen.getByText('Label'), 'color')).toBe('white');
  expect(first.choices).toEqual(['dark']);
  expect(first.frames).toEqual(['black', 'white']);
  expect([...disk.keys()]).toEqual(['persist:theme']);
  screen.unmount();

  const second = await launch(disk);
  expect(second.frames).toEqual(['white']);
  expect(second.choices).toEqual([]);
});

test('an action from elsewhere switches the theme, and is not echoed', async () => {
  const { store, choices } = await launch(new Map());
  act(() => void store.dispatch(chosen({ ...slice.getInitialState(), mode: 'dark' })));
  await settle();
  expect(painted(screen.getByText('Label'), 'color')).toBe('white');
  expect(choices).toEqual(['dark']);
});
