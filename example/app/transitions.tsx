import { Page } from '../src/Page';

export default function Transitions() {
  return <Page>{null}</Page>;
}
