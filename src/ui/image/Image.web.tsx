import { Image as NativeImage, View, type ImageStyle, type ImageURISource } from 'react-native';
import { unreadStyle } from '../../sheets/web/unreadStyle';
import { component, type Component } from '../shared/component';
import { makeSheet } from '../shared/makeSheet';
import { useThemedProps } from '../shared/useThemedProps';
import { isThemed, listSources, slotIndex, type ImageProps, type Slot } from './sources';

const useLayers = /* @__PURE__ */ makeSheet((_, { slots }: { slots: string }, look) => {
  const list: Slot[] = JSON.parse(slots);
  const shown = slotIndex(list, look);
  const layer = (index: number) => ({
    position: 'absolute',
    width: '100%',
    height: '100%',
    display: index === shown ? 'flex' : 'none',
  });
  return Object.fromEntries(list.map((_, index) => [index, layer(index)]));
});

const FILL = { width: '100%', height: '100%' } as const;

/** Every look's picture is on the page, and CSS shows one: so it is right before any script runs. */
export const Image: Component<ImageProps, View> = /* @__PURE__ */ component<ImageProps, View>(
  'Image',
  function Image(given, ref) {
    const [scope, { source, alt, style, ...props }] = useThemedProps('Image', given);
    const list = isThemed(source) ? listSources(source) : [];
    const slots = list.map(({ slot }) => slot);
    const layers = useLayers(scope, { slots: JSON.stringify(slots) });
    const label = props['aria-label'] ?? props.accessibilityLabel ?? alt;
    const semantics = label ? ({ role: 'img', 'aria-label': label } as const) : undefined;
    // react-native-web's Image flattens its style, which would read the theme.
    const flat = unreadStyle(style) as ImageStyle | undefined;
    if (!isThemed(source)) {
      // On the web, the ref of an `Image` and of a `View` is the same element.
      return (
        <NativeImage {...semantics} {...props} ref={ref as never} source={source} style={flat} />
      );
    }

    const {
      resizeMode = flat?.resizeMode,
      tintColor = flat?.tintColor,
      blurRadius,
      defaultSource,
      onLoadStart,
      onLoad,
      onLoadEnd,
      onError,
      ...frame
    } = props;
    const { width, height } = list[0]!.source as ImageURISource;
    return (
      <View
        {...semantics}
        {...frame}
        ref={ref}
        style={[{ width, height, overflow: 'hidden' }, style]}
      >
        {list.map((one, index) => {
          const ifShown =
            <Args extends unknown[]>(handler?: (...args: Args) => void) =>
            (...args: Args) => {
              if (slotIndex(slots, scope.now().state) === index) handler?.(...args);
            };
          return (
            <View key={one.slot.join()} aria-hidden style={layers[index]}>
              <NativeImage
                {...{ resizeMode, tintColor, blurRadius }}
                source={one.source}
                // Without one, a server renders no picture.
                defaultSource={defaultSource ?? (one.source as ImageURISource)}
                style={FILL}
                onLoadStart={ifShown(onLoadStart)}
                onLoad={ifShown(onLoad)}
                onLoadEnd={ifShown(onLoadEnd)}
                onError={ifShown(onError)}
              />
            </View>
          );
        })}
      </View>
    );
  },
);
