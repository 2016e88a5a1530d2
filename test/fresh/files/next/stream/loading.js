import { Card } from '../parts';

export default function Loading() {
  return <Card id="loading" />;
}
