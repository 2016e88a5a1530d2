import AsyncStorage from '@react-native-async-storage/async-storage';
import * as SecureStore from 'expo-secure-store';
import KeyValueStore from 'expo-sqlite/kv-store';
import { createTheming } from 'react-native-livery';
import { createMMKV } from 'react-native-mmkv';
import { dark, light } from './theme';

createTheming({ light, dark, storage: AsyncStorage });
createTheming({ light, dark, storage: createMMKV() });
createTheming({ light, dark, storage: SecureStore });
createTheming({ light, dark, storage: KeyValueStore });
