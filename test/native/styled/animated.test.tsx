import { act, screen } from '@testing-library/react-native';
import { Animated } from 'react-native';
import Reanimated, {
  getAnimatedStyle,
  makeMutable,
  useAnimatedStyle,
} from 'react-native-reanimated';
import { start, styleOf } from './support';

beforeEach(() => jest.useFakeTimers());
const nextFrames = () => act(() => jest.advanceTimersByTimeAsync(50));

test('Animated.View takes the theme beside an animated value, and so does an animated Box', async () => {
  const { styled, Box, show, toggle } = start();
  const Card = styled(Animated.View, ({ colors }) => ({ backgroundColor: colors.card }));
  const AnimatedBox = Animated.createAnimatedComponent(Box);
  const opacity = new Animated.Value(0);
  show(
    <Card testID="it" style={{ opacity }}>
      <AnimatedBox testID="box" bg="card" opacity={opacity} />
    </Card>,
  );
  act(() => opacity.setValue(0.5));
  await toggle();
  await nextFrames();
  for (const id of ['it', 'box']) {
    expect(styleOf(id)).toEqual({ backgroundColor: 'gray', opacity: 0.5 });
  }
});

test("Reanimated's view takes the theme beside an animated style", async () => {
  const { styled, show, toggle } = start();
  const Card = styled(Reanimated.View, ({ colors }) => ({ backgroundColor: colors.card }));
  const width = makeMutable(1);
  function Bar() {
    return <Card testID="it" style={useAnimatedStyle(() => ({ width: width.value }))} />;
  }
  show(<Bar />);
  await toggle();
  width.value = 40;
  await nextFrames();
  expect(getAnimatedStyle(screen.getByTestId('it'))).toEqual({
    backgroundColor: 'gray',
    width: 40,
  });
});
