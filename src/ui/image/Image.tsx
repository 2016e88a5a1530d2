import { Image as NativeImage } from 'react-native';
import { useSelection } from '../../react/useSelection';
import { component, type Component } from '../shared/component';
import { useThemedProps } from '../shared/useThemedProps';
import { isThemed, listSources, slotIndex, type ImageProps } from './sources';

export const Image: Component<ImageProps, NativeImage> = /* @__PURE__ */ component<
  ImageProps,
  NativeImage
>('Image', function Image(given, ref) {
  const [scope, { source, ...passed }] = useThemedProps('Image', given);
  const list = isThemed(source) ? listSources(source) : [{ slot: undefined, source }];
  const slots = list.flatMap(({ slot }) => (slot ? [slot] : []));
  const index = useSelection(scope, (look) => slotIndex(slots, look));
  return <NativeImage {...passed} ref={ref} source={list[index]!.source} />;
});
