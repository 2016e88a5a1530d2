import { later } from '../phone/loop';
import { settings } from '../phone/os';

const sync = {
  getItem: (key: string) => settings.stored[key] ?? null,
  setItem: (key: string, value: string) => void (settings.stored[key] = value),
};

const inLaterTask = <Result>(action: () => Result) =>
  new Promise<Result>((resolve) => later(() => resolve(action())));

export const storages = {
  sync,
  async: {
    getItem: (key: string) => inLaterTask(() => sync.getItem(key)),
    setItem: (key: string, value: string) => inLaterTask(() => sync.setItem(key, value)),
  },
};
