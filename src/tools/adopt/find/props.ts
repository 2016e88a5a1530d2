// Where a colour goes when it is passed to a component.
import type * as t from '@babel/types';
import { isClass, isFunction, lastNameOf, moduleOf, readsOfMember } from '../read/syntax';
import { componentOf, packageOf, reactNativeName } from '../read/values';
import { guess, ITEM, paint, roleAt, type Journey, type Path } from './journey';
import { isColorKey, isStyleKey } from './roles';
import { isWord } from './sites';

/** In these libraries `color="red"` names a token of their own theme. */
const HAS_OWN_TOKENS = /native-base|tamagui|gluestack|restyle|dripsy|magnus|ui-kitten|galio|livery/;

/** Whether following it into the app's own component told anything. */
function isTracedInside(journey: Journey, component: t.Node, path: Path) {
  const count = () => journey.painted.length + journey.guessed.length + journey.hazards.length;
  const before = count();
  if (isFunction(component) && component.params[0]) journey.bind(component.params[0], path);
  if (isClass(component))
    for (const props of readsOfMember(component, 'props')) journey.follow(props, path);
  return count() > before;
}

/** `path` starts with the name of the prop. */
export function intoProp(journey: Journey, { name: tag }: t.JSXOpeningElement, path: Path): void {
  const { site } = journey;
  const prop = path[0]!;
  if (isStyleKey(prop)) return paint(journey, path);

  const component = componentOf(tag);
  if (component && moduleOf(component).nodes.typeStrings.has(site.text))
    journey.hazards.push('typedName');
  if (component && isTracedInside(journey, component, path)) return;

  const isColorProp = isColorKey(prop);
  if (!isColorProp && (path.includes(ITEM) || /^(data|item|value|initial\w+)$/.test(prop))) {
    return isWord(site) ? undefined : guess(journey, path, 'data');
  }
  const library = packageOf(tag)?.source;
  const isKnownToPaint = library
    ? !HAS_OWN_TOKENS.test(library)
    : /^([a-z]|Animated)/.test(lastNameOf(tag));
  if (isWord(site) && !site.definition && path.length === 1 && !isKnownToPaint) {
    return guess(journey, path, 'passedOn');
  }
  // On Android and the web, a Button's colour is its background.
  const isFill = /Gradient/.test(lastNameOf(tag)) || reactNativeName(tag) === 'Button';
  if (isFill && roleAt(path)) journey.painted.push('fill');
  else paint(journey, path);
}
