import type { FontFiles } from '../core/themes/standardTheme';
import { hasOwn } from '../core/base/values';

/** The name of the file that is nearest in weight, of the wanted slant where the family has it. */
export function fontFile(
  files: FontFiles | undefined,
  family: string,
  weight: number,
  isItalic = false,
): string | undefined {
  if (!files || !hasOwn(files, family)) return undefined;
  const byDistance = Object.entries(files[family] ?? {})
    // As in CSS, a tie goes to the heavier file for bold text and to the lighter for the rest.
    .map(([key, file]) => ({
      distance: Math.abs(Number(key) - weight - (weight > 500 ? 1 : -1)),
      ...(typeof file === 'string' ? { normal: file } : file),
    }))
    .sort((a, b) => a.distance - b.distance);
  const nearest = (slant: 'normal' | 'italic') => byDistance.find((file) => file[slant])?.[slant];
  return (isItalic ? nearest('italic') : undefined) ?? nearest('normal');
}
