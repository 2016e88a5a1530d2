// Stage 5: what was done and what is left, as plain data. This is what `--json` prints.
import type * as t from '@babel/types';
import { obtain } from '../../collections';
import type { Decision } from '../decide/decide';
import type { Findings, Use } from '../find/find';
import { REASONS, type Leftover, type Reason } from '../find/reasons';
import type { Role } from '../find/roles';
import { relativePath } from '../read/files';
import type { App } from '../read/model';
import { moduleOf, sourceOf } from '../read/syntax';
import type { ThemeModule } from '../read/themeModule';
import type { Rewrite } from '../rewrite/rewrite';
import type { Routes } from '../route/route';

export interface Place {
  /** Relative to the working folder. */
  readonly file: string;
  readonly line: number;
  readonly code: string;
}

export interface ReportedToken {
  readonly name: string;
  readonly role: Role;
  readonly light: string;
  readonly dark: string;
  readonly uses: readonly Place[];
}

export interface Report {
  readonly theme: string;
  /** The files that change. */
  readonly files: readonly string[];
  /** What can be made to follow the theme, each with what it becomes. */
  readonly changes: readonly (Place & { readonly becomes: string })[];
  readonly leftovers: readonly (Place & {
    readonly reason: Reason | 'unreadable';
    readonly advice: string;
  })[];
  readonly tokens: readonly ReportedToken[];
  readonly nextSteps: readonly string[];
}

interface Stages {
  app: App;
  theme: ThemeModule;
  findings: Findings;
  routes: Routes;
  decision: Decision;
  rewritten: Rewrite;
}

const MAX_CODE = 60;
const byPlace = (a: Place, b: Place) =>
  a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1;

function installStep({ dependencies }: App) {
  if (dependencies['react-native-livery']) return [];
  return [
    `Install the package: ${dependencies.expo ? 'npx expo' : 'npm'} install react-native-livery`,
  ];
}

export function toReport({ app, theme, findings, routes, decision, rewritten }: Stages): Report {
  const shown = new Map<string, string>();
  const nameOf = (file: string) => obtain(shown, file, () => relativePath('.', file));
  function placeOf(node: t.Node): Place {
    const code =
      node.type === 'JSXElement'
        ? `<${sourceOf(node.openingElement.name)}>`
        : sourceOf(node).replace(/\s+/g, ' ').trim();
    return {
      file: nameOf(moduleOf(node).file),
      line: node.loc!.start.line,
      code: code.length > MAX_CODE ? `${code.slice(0, MAX_CODE)}…` : code,
    };
  }
  function leftoverOf(use: Use): Leftover[] {
    const reason = use.token ? undefined : routes.obstacleOf(use);
    return reason && reason !== 'kept' ? [{ node: use.node, reason }] : [];
  }

  const changes = [
    ...[...decision.tokenOf].map(([{ node, kind }, { name }]) => ({
      ...placeOf(node),
      becomes: kind === 'text' ? "the theme's own" : `colors.${name}`,
    })),
    ...rewritten.statusBars.map(({ node, dark }) => ({
      ...placeOf(node),
      becomes: `${dark} in the dark`,
    })),
  ];
  const leftovers: Report['leftovers'][number][] = [
    ...[...findings.uses.flatMap(leftoverOf), ...findings.leftovers, ...rewritten.leftovers].map(
      ({ node, reason }) => ({ ...placeOf(node), reason, advice: REASONS[reason] }),
    ),
    ...app.unread
      .filter(({ isInFolders }) => isInFolders)
      .map(({ file, line, problem }) => ({
        ...{ file: nameOf(file), line, code: problem },
        reason: 'unreadable' as const,
        advice: 'The file cannot be read, and is left whole. Mend it, and run this again.',
      })),
  ];
  const isFirstRun = !theme.existing && rewritten.files.size > 0;
  return {
    theme: nameOf(theme.file),
    files: [...rewritten.files.keys()].map(nameOf).sort(),
    changes: changes.sort(byPlace),
    leftovers: leftovers.sort(byPlace),
    tokens:
      isFirstRun || theme.existing
        ? decision.tokens.map(({ name, role, light, dark, uses }) => ({
            name,
            role,
            light,
            dark,
            uses: uses.map(({ node }) => placeOf(node)).sort(byPlace),
          }))
        : [],
    nextSteps: [
      ...(isFirstRun ? installStep(app) : []),
      ...rewritten.nextSteps,
      ...(decision.tokens.some(({ isNew }) => isNew) && changes.length
        ? [
            `Look at each screen in the dark, and tune the draft in ${nameOf(theme.file)}. Images and SVG files keep their colours.`,
          ]
        : []),
    ],
  };
}
