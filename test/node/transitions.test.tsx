import { renderToString } from 'react-dom/server';
import { createTheming } from 'react-native-livery/dom';
import * as kinds from 'react-native-livery/transitions';
import { definition } from '../support/themes';

// prettier-ignore
test.each<[string, unknown, string]>([
  ['fade', 300, 'fade() was given 300. Pass options'],
  ['fade', null, 'fade() was given null'],
  ['circularReveal', { nativeEvent: {} }, '{ origin: event }'],
  ['fade', { origin: { x: 0, y: 0 } }, 'unknown fade() option "origin". Use one of "duration", "easing"'],
  ['fade', { duration: -1 }, 'fade() duration is -1. Use a number, 0 or more'],
  ['fade', { duration: '300' }, 'fade() duration is "300"'],
  ['fade', { duration: Infinity }, 'fade() duration is Infinity'],
  ['fade', { easing: 'bouncy' }, 'unknown fade() easing "bouncy". Use one of "linear"'],
  ['fade', { easing: [2, 0, 1, 1] }, 'fade() easing is [2,0,1,1]'],
  ['fade', { easing: [0, 0, 1] }, 'fade() easing is [0,0,1]'],
  ['fade', { easing: () => undefined }, 'fade() easing gave undefined'],
  ['wipe', { direction: 'top' }, 'unknown wipe() direction "top". Use one of "right", "left", "up", "down"'],
  ['slide', { direction: 1 }, 'unknown slide() direction 1'],
  ['split', { mode: 'diagonal' }, 'unknown split() mode "diagonal"'],
  ['split', { inverted: 'yes' }, 'unknown split() inverted "yes"'],
  ['circularReveal', { origin: 'top' }, 'circularReveal() origin is "top". Pass { x, y }, a ref'],
  ['circularReveal', { origin: { x: NaN, y: 1 } }, 'circularReveal() origin is an object'],
  ['pixelize', { blockSize: 0 }, 'pixelize() blockSize is 0'],
  ['dissolve', { noiseSize: NaN }, 'dissolve() noiseSize is NaN'],
  ['shapeReveal', { shape: 'moon' }, 'shape "moon" is unknown. Use "heart", "star" or'],
  ['shapeReveal', { shape: 'constructor' }, 'shape "constructor" is unknown'],
  ['shapeReveal', { shape: '<svg><path d="M0 0h1v1z"/></svg>' }, 'the d attribute'],
  ['shapeReveal', { shape: 7 }, 'shape 7 is not text'],
  ['shapeReveal', { shape: 'M0 0h9v9z");color:red' }, 'cannot be read from "\\");color:red"'],
  ['shapeReveal', { shape: 'M0 0h9v9L3' }, 'cannot be read to its end'],
  ['shapeReveal', { shape: 'M0 0h9v9z 4 4' }, 'cannot be read from " 4 4"'],
  ['shapeReveal', { shape: 'M0 0L5 5L9 9' }, 'encloses no area'],
  ['shapeReveal', { shape: '' }, 'encloses no area'],
])('%s(%j) throws', (kind, options, message) => {
  expect(() => kinds[kind as 'fade'](options as never)).toThrow(message);
});

test('a kind that was not called throws, and changes nothing', () => {
  const { toggleTheme, getState } = createTheming(definition);
  expect(() => toggleTheme({ transition: kinds.fade })).toThrow('a call such as fade()');
  expect(getState().preference.mode).toBe('system');
});

test('on a server, the host adds no markup and a switch is instant', () => {
  const { toggleTheme, getState } = createTheming(definition);
  toggleTheme({ transition: kinds.shapeReveal({ duration: undefined, origin: null }) });
  expect(getState()).toMatchObject({ scheme: 'dark', isTransitioning: false });
  expect(renderToString(<kinds.TransitionHost>text</kinds.TransitionHost>)).toBe('text');
});
