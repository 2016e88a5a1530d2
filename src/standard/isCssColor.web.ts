/** CSS's system colours. react-native-web's `PlatformColor` gives one by its name, or as a `var()`. */
const SYSTEM_COLOR =
  /^((AccentColor|Canvas|Field|Highlight|Mark|SelectedItem)(Text)?|(Active|Gray|Link|Visited)Text|Button(Border|Face|Text))$/i;

export const isCssColor = (text: string): boolean =>
  text.startsWith('var(') || SYSTEM_COLOR.test(text);
