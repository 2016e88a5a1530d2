export { subscribeTo as listenTo } from './subscribeTo';
