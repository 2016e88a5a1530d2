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
