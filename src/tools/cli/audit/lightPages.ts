// A dark theme that was never given a page has the light one's. Then every text fails, for that one reason.
import type { AuditedTheme } from '../../../color/auditedThemes';
import { isDark } from '../../../color/contrast';
import type { MeasuredPair } from '../../../color/measurePairs';
import { findPage } from '../../../color/names/findRoles';
import { pathOf, tokensOf } from '../../../color/names/tokens';
import { tryRead } from '../../../color/rgba';
import { isEqual } from '../../../core/base/values';
import { groupBy } from '../../collections';
import { describeLook } from '../../tokens/looks/describe';
import { fails } from './results';

export interface LightPage {
  readonly message: string;
  /** The failures that it explains. */
  readonly pairs: readonly MeasuredPair[];
}

export function findLightPages(
  themes: readonly AuditedTheme[],
  pairs: readonly MeasuredPair[],
): LightPage[] {
  const pages = themes.flatMap(
    ({ look, theme, settings }) =>
      (look.scheme === 'light' && !settings && findPage(tokensOf(theme))) || [],
  );
  const isOnLightPage = ({ look, background, backgroundColor }: MeasuredPair) =>
    look.scheme === 'dark' &&
    !isDark(tryRead(backgroundColor)!) &&
    pages.some(
      (page) =>
        pathOf(page) === background && isEqual(tryRead(page.value), tryRead(backgroundColor)),
    );
  // Dark text there means a theme that is light all through, whose failures are its own.
  const isLightText = ({ foregroundColor }: MeasuredPair) => !isDark(tryRead(foregroundColor)!);
  const explained = groupBy(pairs.filter(isOnLightPage), ({ look }) => describeLook(look));
  return [...explained].flatMap(([look, onPage]) => {
    const failing = onPage.filter(fails);
    if (failing.filter(isLightText).length * 2 <= onPage.length) return [];
    const { background, backgroundColor } = onPage[0]!;
    const message = `${look} lacks a page: its ${background} is ${backgroundColor}, as in light. Give it a dark one.`;
    return { message, pairs: failing };
  });
}
