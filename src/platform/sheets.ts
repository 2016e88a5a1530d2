export { nativeSheets as sheets } from '../sheets/native/nativeSheets';
