import { compile, OLD_TYPES } from '../support/compile';
import { typeTests } from '../support/typeTests';

test("the type tests and the declarations hold under React Native's old types", () => {
  const files = typeTests.filter((file) => !file.endsWith('generated.tsx'));
  expect(compile('old-types', files, OLD_TYPES)).toBe('');
}, 300_000);
