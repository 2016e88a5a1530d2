import { compile } from '../support/compile';
import { typeTests } from '../support/typeTests';

test("the type tests and the declarations hold under React Native's generated types", () => {
  expect(compile('types', typeTests)).toBe('');
}, 300_000);
