import AsyncStorage from '@react-native-async-storage/async-storage';
import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { ReactNode } from 'react';
import type { Preference } from 'react-native-livery';
import { Provider, useDispatch, useSelector } from 'react-redux';
import { persistReducer, persistStore } from 'redux-persist';
import { PersistGate } from 'redux-persist/integration/react';
import { ThemeProvider } from './theme';

const initialState: Preference = { mode: 'system', palette: 'default', contrast: 'system' };
const { reducer, actions } = createSlice({
  name: 'theme',
  initialState,
  reducers: { chosen: (_, action: PayloadAction<Preference>) => action.payload },
});
const store = configureStore({
  reducer: { theme: persistReducer({ key: 'theme', storage: AsyncStorage }, reducer) },
  middleware: (defaults) => defaults({ serializableCheck: false }),
});
const persistor = persistStore(store);

function Themed({ children }: { children: ReactNode }) {
  const dispatch = useDispatch();
  return (
    <ThemeProvider
      preference={useSelector((state: { theme: Preference }) => state.theme)}
      onPreferenceChange={(preference) => dispatch(actions.chosen(preference))}
    >
      {children}
    </ThemeProvider>
  );
}

export function Root({ children }: { children: ReactNode }) {
  return (
    <Provider store={store}>
      <PersistGate persistor={persistor}>
        <Themed>{children}</Themed>
      </PersistGate>
    </Provider>
  );
}
