import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { root } from './project.mjs';

const nameOf = (file) => path.relative(path.join(root, 'src'), file).replaceAll(path.sep, '/');

/** The files that a relative import can mean, on any platform. */
function resolve(importer, specifier) {
  if (!specifier.startsWith('.')) return [];
  const stem = path.resolve(path.dirname(importer), specifier);
  return ['', '.web', '.node', '/index']
    .flatMap((twin) => [`${stem}${twin}.ts`, `${stem}${twin}.tsx`])
    .filter((file) => fs.existsSync(file));
}

const known = new Map();

function importsOf(file) {
  const { mtimeMs } = fs.statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = ts.preProcessFile(fs.readFileSync(file, 'utf8'));
    const files = importedFiles.flatMap(({ fileName }) => resolve(file, fileName));
    known.set(file, { mtimeMs, files });
  }
  return known.get(file).files;
}

/** A chain of imports that leads from `file` to `goal`, if there is one. */
function wayTo(goal, file, seen = new Set()) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const way = wayTo(goal, next, seen);
    if (way) return [file, ...way];
  }
}

/**
 * An ESLint rule that holds each room of src/ to the imports listed for it, and refuses circles.
 * Imports of types count, which the published rules on circles leave out.
 */
export function importRule(rooms) {
  const isIn = (file, room) => new RegExp(`^${room}[/.]`).test(nameOf(file));
  return {
    create(context) {
      const file = context.filename;
      const room = Object.keys(rooms).find((name) => isIn(file, name));
      function check({ source: node }) {
        for (const target of node ? resolve(file, node.value) : []) {
          const circle = wayTo(file, target);
          if (circle) {
            const names = [file, ...circle].map(nameOf).join(' → ');
            context.report({ node, message: `These imports make a circle: ${names}.` });
          }
          if (room && ![room, ...rooms[room]].some((name) => isIn(target, name))) {
            const allowed = rooms[room].join(', ') || 'itself';
            context.report({ node, message: `src/${room} may import only: ${allowed}.` });
          }
        }
      }
      return {
        Program(node) {
          if (room || !nameOf(file).includes('/')) return;
          context.report({
            node,
            message: 'List this folder among the rooms in eslint.config.mjs.',
          });
        },
        ImportDeclaration: check,
        ExportNamedDeclaration: check,
        ExportAllDeclaration: check,
      };
    },
  };
}
