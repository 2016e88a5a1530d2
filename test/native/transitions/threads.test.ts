// Reanimated 3 is not installed here, so this stands in for both packages and checks which is called.
const fakeRunOn =
  (name: string, calls: string[]) => (job: (value: number) => void) => (value: number) => {
    calls.push(name);
    job(value);
  };

test.each([
  ['4.8.1', 'new', ['scheduleOnUI', 'scheduleOnRN']],
  ['4.0.0', 'old', ['runOnUI', 'runOnJS']],
  ['3.19.1', 'new', ['runOnUI', 'runOnJS']],
  ['3.19.1', 'missing', ['runOnUI', 'runOnJS']],
])('Reanimated %s, with a worklets package that is %s, uses %p', (version, worklets, wanted) => {
  const calls: string[] = [];
  const fakeSchedule = (name: string) => (job: () => void, value: number) =>
    fakeRunOn(name, calls)(job)(value);
  jest.resetModules();
  jest.doMock('react-native-reanimated', () => ({
    reanimatedVersion: version,
    runOnJS: fakeRunOn('runOnJS', calls),
    runOnUI: fakeRunOn('runOnUI', calls),
  }));
  jest.doMock('react-native-worklets', () => {
    if (worklets === 'missing') throw new Error('Cannot find module');
    if (worklets === 'old') return {};
    return {
      scheduleOnRN: fakeSchedule('scheduleOnRN'),
      scheduleOnUI: fakeSchedule('scheduleOnUI'),
    };
  });
  const { onJS, onUI } = require('../../../src/transitions/native/threads');
  const done = jest.fn();
  onUI((value: number) => onJS(done, value), 7);
  expect([calls, done.mock.calls]).toEqual([wanted, [[7]]]);
});
