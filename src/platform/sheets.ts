export { nativeSheets as sheets } from '../styles/nativeSheets';
