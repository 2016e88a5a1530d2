import fc from 'fast-check';
import { renderToString } from 'react-dom/server';
import { useNavigationTheme } from 'react-native-livery/bridges';
import {
  auditContrast,
  contrastCoverage,
  contrastRatio,
  withPrimary,
} from 'react-native-livery/color';
import { createTheming } from 'react-native-livery/dom';
import { useStandardTheme, type StandardTheme } from 'react-native-livery/standard';
import { importTokens } from 'react-native-livery/tokens';
import { anyColor } from '../support/anyColor';
import { dataPath, describeWithData } from '../support/sharedData';

let warn: jest.SpyInstance;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

/** The standard colours under each of `themes`, as the palettes of one instance. */
function colorsUnder(themes: object[], options = {}) {
  const palettes = Object.fromEntries(themes.map((light, index) => [`p${index}`, { light }]));
  const { ThemeProvider, ThemeScope } = createTheming({ light: themes[0]!, palettes, ...options });
  const seen: StandardTheme['colors'][] = [];
  const Probe = () => (useNavigationTheme(), seen.push(useStandardTheme().colors), null);
  renderToString(
    <ThemeProvider>
      {Object.keys(palettes).map((name) => (
        <ThemeScope key={name} palette={name}>
          <Probe />
        </ThemeScope>
      ))}
    </ThemeProvider>,
  );
  return seen;
}
const colorsOf = (theme: object, options = {}) => colorsUnder([theme], options)[0]!;

const [PAGE, TEXT, MUTED, BRAND] = ['#061b09', '#e7ece9', '#9fb0a4', '#66ccff'];
const spellings: Record<string, object> = {
  Joplin: { backgroundColor: PAGE, color: TEXT, linkColor: BRAND },
  Tamagui: { $background: PAGE, $color: TEXT, $accent: BRAND },
  Restyle: {
    colors: { mainBackground: PAGE, mainForeground: TEXT, buttonPrimaryBackground: BRAND },
  },
  grouped: {
    colors: { background: { primary: PAGE }, text: { primary: TEXT }, brand: { 500: BRAND } },
  },
  short: { bg: { canvas: PAGE }, fg: { muted: MUTED, default: TEXT }, accent: { emphasis: BRAND } },
  daisyUI: { base100: PAGE, baseContent: TEXT, primary: BRAND },
  Mattermost: {
    sidebarBg: '#ffffff',
    centerChannelBg: PAGE,
    centerChannelColor: TEXT,
    buttonBg: BRAND,
  },
  'Rocket.Chat': {
    surfaceNeutral: '#223322',
    surfaceRoom: PAGE,
    fontDefault: TEXT,
    buttonBackgroundPrimaryDefault: BRAND,
  },
  MUI: {
    palette: {
      primary: { main: BRAND },
      background: { paper: '#122', default: PAGE },
      text: { primary: TEXT },
    },
  },
};

describe('the standard theme', () => {
  test.each(Object.entries(spellings))('reads the spelling of %s', (_, theme) => {
    expect(colorsOf(theme)).toMatchObject({ background: PAGE, onSurface: TEXT, primary: BRAND });
    expect(warn).not.toHaveBeenCalled();
  });

  test.each([
    { buttonBg: '#4a7ce8', buttonColor: '#ffffff' },
    { button: { color: '#ffffff', background: '#4a7ce8' } },
    { accentColor: '#ffffff', accentBackground: '#4a7ce8' },
    { accentColor: '#4a7ce8', accentBg: '#0a2010' },
    { buttonColor: '#4a7ce8' },
  ])('takes the brand, and not the text on it, from %j', (tokens) => {
    expect(colorsOf({ background: PAGE, text: TEXT, ...tokens }).primary).toBe('#4a7ce8');
  });

  test('finds the supporting roles, and the text on an accent', () => {
    const theme = {
      ...spellings.short,
      primaryContent: '#002233',
      primary: BRAND,
      border: { default: '#234' },
    };
    expect(colorsOf(theme)).toMatchObject({
      onSurfaceVariant: MUTED,
      onPrimary: '#002233',
      outlineVariant: '#234',
    });
  });

  test('reads no other name where familiar ones give the main roles', () => {
    const familiar = { background: PAGE, text: TEXT, primary: BRAND };
    expect(
      colorsOf({
        ...familiar,
        fg: { muted: MUTED },
        borderColor: 'red',
        primaryContent: '#002233',
      }),
    ).toEqual(colorsOf(familiar));
  });

  test('warns once for an instance that falls back to stock colours, until the option names them', () => {
    const themes = [PAGE, '#000000'].map((appBG) => ({ appBG, text: TEXT }));
    expect(colorsUnder(themes)[0]).toMatchObject({ surface: PAGE, onSurface: TEXT });
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/no primary colour.*`standard` option/)],
    ]);
    colorsOf({ wall: PAGE, chalk: TEXT });
    expect(warn.mock.calls[1]).toEqual([expect.stringContaining('no background and no primary')]);
    colorsUnder(themes, { standard: () => ({ colors: { primary: BRAND } }) });
    colorsOf({ gap: 4 });
    colorsOf({ primary: BRAND });
    expect(warn).toHaveBeenCalledTimes(2);
  });

  test("where no name gives the page, the text's colour does", () => {
    expect(colorsOf({ wall: PAGE, text: TEXT, rose: '#cc3366' }).background).toBe(PAGE);
  });

  test('text is readable, whichever one name is recognised', () => {
    const name = fc.constantFrom(
      'text',
      'onSurface',
      'card',
      'onPrimary',
      'onErrorContainer',
      'bgColor',
      'fg',
      'brandColor',
    );
    fc.assert(
      fc.property(name, anyColor, anyColor, (key, known, unknown) => {
        const colors = colorsOf({ [key]: known, mystery: unknown });
        for (const [text, back] of [
          ['onSurface', 'surface'],
          ['onBackground', 'background'],
          ['onPrimary', 'primary'],
          ['onErrorContainer', 'errorContainer'],
        ] as const) {
          expect([text, contrastRatio(colors[text], colors[back]) >= 4.5]).toEqual([text, true]);
        }
        expect(contrastRatio(colors.onSurface, colors.surfaceContainer)).toBeGreaterThan(3);
      }),
      { seed: 17, numRuns: 200 },
    );
  });

  test('derives the colours once for themes that share them', () => {
    const paint = { bg: { canvas: PAGE }, accent: { emphasis: BRAND } };
    const [a, b, c] = colorsUnder([
      { tokens: { paint, space: { gap: 4 } }, ink: TEXT },
      { tokens: { paint, space: { gap: 8 } }, ink: TEXT },
      { tokens: { paint, space: { gap: 8 } }, ink: MUTED },
    ]);
    expect(b).toBe(a);
    expect([a!.onSurface, c!.onSurface]).toEqual([TEXT, MUTED]);
  });
});

/** The pairs that fail AAA. The themes below are pale enough for all of theirs to. */
const pairsOf = (light: object) =>
  auditContrast({ light }, { level: 'AAA' }).map(
    (pair) => `${pair.foreground} / ${pair.background}`,
  );

describe('the audit', () => {
  const [front, back] = ['#999', '#fff'];
  test.each([
    [{ primary: back, primaryContent: front }, ['primaryContent / primary']],
    [
      { text: { faint: '#eee', disabled: front }, background: { page: back } },
      ['text.faint / background.page'],
    ],
    [{ fg: { muted: front }, bg: { muted: '#eee', canvas: back } }, ['fg.muted / bg.canvas']],
    [{ color: front, backgroundColor: back }, ['color / backgroundColor']],
    [{ $color: front, $background: back }, ['$color / $background']],
    [
      { baseContent: front, base100: back, base200: back },
      ['baseContent / base100', 'baseContent / base200'],
    ],
    [{ buttonColor: front, buttonBg: back }, ['buttonColor / buttonBg']],
    [
      { text: { inverse: front, white: back }, bg: { default: back, inverse: '#555' } },
      ['text.inverse / bg.inverse'],
    ],
    [
      { fg: { onEmphasis: front }, bg: { default: back, danger: { emphasis: '#c00' } } },
      ['fg.onEmphasis / bg.danger.emphasis'],
    ],
    [
      { tab: { fg: { hover: front }, bg: { rest: '#000', hover: back } } },
      ['tab.fg.hover / tab.bg.hover'],
    ],
    [{ errorText: '#d00', error: '#f00', background: back }, ['errorText / background']],
    [{ iconColor: '#aaa', iconStrong: '#888', background: back }, ['iconColor / background']],
  ])('finds the pairs of %j', (theme, pairs) => {
    expect(pairsOf(theme)).toEqual(pairs);
  });

  test('lays a translucent background over the page, however that is named', () => {
    const chip = { bg: 'rgba(255, 255, 255, 0.1)', fg: '#fff' };
    expect(pairsOf({ chip, bg: { canvas: '#000' } })).toEqual([]);
    expect(pairsOf({ chip, bg: { canvas: '#fff' } })).toEqual(['chip.fg / chip.bg']);
  });

  test('a text that vanishes in one look fails there', () => {
    const theme = (background: string) => ({ background, headingText: '#111' });
    expect(auditContrast({ light: theme('#fff'), dark: theme('#000') })).toMatchObject([
      { look: { scheme: 'dark' }, foreground: 'headingText' },
    ]);
  });

  test('tells which colours it checked, and which not', () => {
    const light = { text: front, background: back, chart: ['red'], link: 'blue', font: 'Inter' };
    expect(contrastCoverage({ light })).toEqual({
      checked: ['text', 'background'],
      unchecked: ['chart.0', 'link'],
    });
    expect(contrastCoverage({ light }, { pairs: [['link', 'background']] }).unchecked).toEqual([
      'chart.0',
    ]);
  });
});

test('withPrimary reads the same names', () => {
  expect(withPrimary({ primary: '#000', primaryContent: '#fff' }, '#ff0').primaryContent).toBe(
    '#000000',
  );
  expect(withPrimary({ accentColor: '#00f' }, '#f60')).toEqual({ accentColor: '#f60' });
});

describeWithData('real token sets', () => {
  test.each([
    ['primer', 'fgColor.muted', 'bgColor.default', '#ffffff', 280],
    ['daisyui', 'colors.neutralContent', 'colors.base300', '#ffffff', 20],
    [
      'dtcg-resolver/adobe-spectrum.resolver.json',
      'neutralSubduedContentColorDefault',
      'backgroundBaseColor',
      '#ffffff',
      26,
    ],
    [
      'dtcg-resolver/figma-sds.resolver.json',
      'color.text.brand.onBrand',
      'color.background.brand.DEFAULT',
      '#ffffff',
      82,
    ],
    ['figma-variables', 'text.inverse', 'surface.inverse', '#f8f8f8', 22],
    [
      'tokens-studio',
      'color.feedback.foreground.onBg.subtle.error',
      'color.feedback.background.subtle.error',
      '#f7f7f8',
      133,
    ],
    ['material-builder', 'colors.onPrimary', 'colors.primary', '#fff8f7', 42],
    ['shadcn-hsl', 'colors.mutedForeground', 'colors.muted', '#ffffff', 14],
    ['shadcn-oklch', 'colors.sidebarForeground', 'colors.sidebar', '#ffffff', 20],
  ])('%s is audited and mapped', (name, text, background, page, count) => {
    const light = importTokens(dataPath('tokens', name)).theme.light!;
    const { checked } = contrastCoverage({ light });
    expect(checked).toEqual(expect.arrayContaining([text, background]));
    expect(checked.length).toBeGreaterThanOrEqual(count);
    // These are shipped designs, so a rule that pairs the wrong colours shows as many failures.
    const failing = new Set(auditContrast({ light }).map(({ foreground }) => foreground));
    expect(failing.size / checked.length).toBeLessThan(0.25);
    expect(colorsOf(light).background).toBe(page);
    expect(warn).not.toHaveBeenCalled();
  });
});
