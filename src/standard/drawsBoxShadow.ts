import { Platform } from 'react-native';

/** Android draws `boxShadow` from version 9, which is API level 28. Before that it has `elevation`. */
export const drawsBoxShadow = (): boolean => !(Platform.OS === 'android' && Platform.Version < 28);
