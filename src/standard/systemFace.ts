import { hasNamedFaces } from './systemFonts';

const SANS = 'sans-serif';
const FACES: Record<number, string> = {
  1: 'thin',
  2: 'thin',
  3: 'light',
  5: 'medium',
  6: 'medium',
};

/**
 * The name under which Android draws this weight of its own font. Given a family by name, it knows
 * only regular and bold, so each other weight has a name of its own. Other families stay as they are.
 */
export function systemFace(family: string, weight: number | string): string {
  const face = family === SANS && hasNamedFaces() && FACES[Number(weight) / 100];
  return face ? `${SANS}-${face}` : family;
}

/** Undoes `systemFace`, so that a style can be given another weight. */
export const familyOfFace = (face: string, weight: number | string): string =>
  face === systemFace(SANS, weight) ? SANS : face;
