// Names that only React Native's generated types have.
import { useRef } from 'react';
import type {
  ScrollViewInstance,
  TextInputInstance,
  TextInstance,
  ViewInstance,
} from 'react-native';
import { Screen, Text, TextInput, View } from 'react-native-livery/ui';

export const Refs = () => [
  <View ref={useRef<ViewInstance>(null)} />,
  <Text ref={useRef<TextInstance>(null)} />,
  <TextInput ref={useRef<TextInputInstance>(null)} />,
  <Screen scroll ref={useRef<ScrollViewInstance>(null)} />,
];
