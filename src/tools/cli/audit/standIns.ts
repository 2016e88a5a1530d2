/** Stands in for anything that needs a device: it can be read, called and built, and does nothing. */
export function inert(): unknown {
  const proxy: unknown = new Proxy(function () {}, {
    get(target, key) {
      if (key === Symbol.toPrimitive) return () => '';
      if (key === Symbol.iterator) return function* () {};
      return key === 'prototype' ? target.prototype : typeof key === 'symbol' ? undefined : proxy;
    },
    apply: () => proxy,
    construct: () => proxy as object,
  });
  return proxy;
}

function withInertRest(members: Record<string, unknown>): unknown {
  const rest = inert();
  return new Proxy(members, {
    get: (target, key) => (key in target ? target[key as string] : rest),
  });
}

const flatten = (style: unknown): object => Object.assign({}, ...[style].flat(Infinity));

/** The parts of React Native that theme files use, as a light-mode iPhone has them. */
export function reactNativeStandIn(): unknown {
  const select = (choices: Record<string, unknown>) =>
    choices[['ios', 'native'].find((key) => key in choices) ?? 'default'];
  const members: Record<string, unknown> = {
    __esModule: true,
    Platform: withInertRest({ OS: 'ios', Version: '18.0', isPad: false, isTV: false, select }),
    PlatformColor: (...semantic: string[]) => ({ semantic }),
    DynamicColorIOS: (dynamic: object) => ({ dynamic }),
    StyleSheet: withInertRest({
      create: (styles: object) => styles,
      flatten,
      hairlineWidth: 1 / 3,
    }),
    Appearance: withInertRest({ getColorScheme: () => 'light' }),
    AppState: withInertRest({ currentState: 'active' }),
    I18nManager: withInertRest({ isRTL: false }),
    Dimensions: withInertRest({ get: () => ({ width: 390, height: 844, scale: 3, fontScale: 1 }) }),
    PixelRatio: withInertRest({ get: () => 3, getFontScale: () => 1, roundToNearestPixel: Number }),
  };
  members.default = withInertRest(members);
  return members.default;
}
