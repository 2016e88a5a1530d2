import { assertOneOf, fail, quote } from '../base/errors';
import { memoByObject } from '../base/memo';
import { isPlain } from '../base/values';
import type { Look, ThemeEntry } from './look';

export type SettingValue = boolean | number | string;

/** A setting as the app declares it. */
export interface SettingOption {
  default: SettingValue;
  values?: readonly SettingValue[];
  apply?(theme: object, value: SettingValue, look: Look): unknown;
}

/** A declared setting, checked. A boolean lists both its values. */
export interface Setting extends SettingOption {
  name: string;
  /** Whether a page holds all its values at once, and so switches them with no render. */
  isAxis: boolean;
  /** What each value made of a theme, or the error that it met. */
  results(entry: ThemeEntry): Map<unknown, ThemeEntry | { error: unknown }>;
}

/** A page holds a theme for each look and combination of settings, so their number has a limit. */
const MAX_COMBINATIONS = 256;

export const isValueOf = (setting: SettingOption, value: unknown): value is SettingValue =>
  setting.values?.includes(value as SettingValue) ??
  (typeof value === typeof setting.default && (typeof value !== 'number' || isFinite(value)));

export function assertValueOf(setting: Setting, value: unknown): void {
  const what = `setting ${quote(setting.name)}`;
  if (setting.values) assertOneOf(`value of ${what}:`, value, setting.values);
  if (!isValueOf(setting, value))
    fail(`${what} is ${quote(value)}. Pass a ${typeof setting.default}.`);
}

export function checkSettings(options: Record<string, SettingOption> = {}): Setting[] {
  let combinations = 1;
  return Object.entries(options).map(([name, option]) => {
    const type = typeof option?.default;
    const { values = type === 'boolean' ? [false, true] : undefined, apply } = option ?? {};
    const isValid =
      isPlain(option) &&
      /^(boolean|number|string)$/.test(type) &&
      (!values || (Array.isArray(values) && values.every((value) => typeof value === type))) &&
      (!apply || typeof apply === 'function');
    if (!isValid) {
      fail(
        `setting ${quote(name)} needs a boolean, number or string as its default, values of that type, and a function as apply.`,
      );
    }
    for (const key in option)
      assertOneOf(`key in setting ${quote(name)}:`, key, ['default', 'values', 'apply']);
    const isAxis = !!apply && !!values && combinations * values.length <= MAX_COMBINATIONS;
    if (isAxis) combinations *= values.length;
    const setting = { ...option, name, values, isAxis, results: memoByObject(() => new Map()) };
    assertValueOf(setting, setting.default);
    return setting;
  });
}
