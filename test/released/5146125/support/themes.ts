const theme = (background: string, text: string, primary: string) => ({
  colors: { background, text, primary },
  spacing: { md: 12 },
});

export const light = theme('#ffffff', '#111111', '#0055cc');
export const dark = theme('#000011', '#eeeeee', '#0055cc');
export const highContrast = {
  light: theme('#ffffff', '#000000', '#002266'),
  dark: theme('#000000', '#ffffff', '#aaccff'),
};
export const ocean = {
  light: theme('#e0f7fa', '#003344', '#007788'),
  dark: theme('#002233', '#e0f7fa', '#44ddee'),
};
export const midnight = { dark: theme('#110022', '#eeddff', '#bb88ff') };

export const definition = { light, dark, highContrast, palettes: { ocean, midnight } };

type Theme = typeof light;

/** One setting of each kind: a boolean, one with listed values, and one with none. */
export const settings = {
  trueBlack: {
    default: false,
    apply: (_: Theme, isOn: boolean, look: { scheme: string }) =>
      isOn && look.scheme === 'dark' ? { colors: { background: '#000000' } } : undefined,
  },
  density: {
    default: 'roomy' as const,
    values: ['roomy', 'tight'] as const,
    apply: ({ spacing }: Theme, density: string) =>
      density === 'tight' ? { spacing: { md: spacing.md / 2 } } : undefined,
  },
  accent: {
    default: '',
    apply(_: Theme, primary: string) {
      if (primary === 'broken') throw new Error('not a colour');
      return primary ? { colors: { primary } } : undefined;
    },
  },
};
export const paper = { light: theme('#fffaf0', '#332200', '#885500') };
export const withSettings = { ...definition, palettes: { ocean, midnight, paper }, settings };
