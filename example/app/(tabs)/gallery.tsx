import { Page } from '../../src/Page';

export default function Gallery() {
  return <Page title="Gallery">{null}</Page>;
}
