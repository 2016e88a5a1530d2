export { forEachLook } from './forEachLook';
export { memoryStorage, type MemoryStorage } from './memoryStorage';
export { setWindowSize } from './setWindowSize';
